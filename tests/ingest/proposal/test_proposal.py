"""A list with no map. The headers are of the kind that agencies use; the rows are invented."""

import json

import pytest

from tests.ingest.lists import imported, snapshot, written

VALUES = "Mill Library;1 Quay;12345;Ayr;555 0101;ask@example.org;www.example.org;55.458;-4.629;Jane Example"
HEADERS = [
    "Library name;Address;ZIP;City;Phone;E-mail;Website;Latitude;Longitude;Contact name",
    "Bibliotheksname;Straße;PLZ;Ort;Telefon;E-Mail-Adresse;Homepage;Breitengrad;Längengrad;Ansprechpartner",
    "nom_de_l_etablissement;Adresse;CP;Ville;Téléphone;Courriel;site_internet;Latitude;Longitude;Responsable",
    "Nombre;Domicilio;Código postal;Localidad;Teléfono;Correo electrónico;Web;Latitud;Longitud;Directora",
    "Naam;Adres;Postcode;Plaats;Telefoon;E-mail;Website;lat;lng;Contactpersoon",
    "Nazwa biblioteki;Ulica;Kod pocztowy;Miejscowość;Telefon;E-mail;Strona WWW;Szerokość;Długość;Dyrektor",
    "Nimi;Katuosoite;Postinumero;Kunta;Puhelin;Sähköposti;Kotisivu;Y;X;Johtaja",
    "Название;Адрес;Почтовый индекс;Город;Телефон;Электронная почта;Сайт;Широта;Долгота;ФИО",
    "図書館名;所在地;郵便番号;市区町村名;電話番号;メールアドレス;ホームページ;緯度;経度;館長",
    "图书馆名称;地址;邮政编码;城市;联系电话;电子邮箱;网址;纬度;经度;联系人",
    "도서관명;소재지도로명주소;우편번호;시군구명;도서관전화번호;이메일;홈페이지주소;위도;경도;담당자",
    "LibraryName;StreetAddress;PostalCode;TownOrCity;PhoneNumber;EmailAddress;URL;Lat;Long;Name",
]


@pytest.mark.parametrize("header", HEADERS, ids=lambda header: header.partition(";")[0])
def test_headers_are_known_in_many_languages_and_people_stay_out(registry, header):
    out = imported(registry, f"{header}\n{VALUES}\n").out
    assert written(registry) == {
        "mill-library-ayr": {
            "name": "Mill Library",
            "type": "group",
            "location": {
                "coordinates": "55.458, -4.629",
                "address": {"street": "1 Quay", "city": "Ayr", "postal_code": "12345"},
                "website": "http://www.example.org",
                "email": "ask@example.org",
                "phone": "555 0101",
            },
        }
    }
    assert f'"{header.rpartition(";")[2]}": looks like people' in out
    assert not any(b"Jane" in content for content in snapshot(registry).values())


def test_columns_are_known_by_their_values_and_each_such_guess_is_reported(registry):
    rows = [f"DE-X{n},Stadtbibliothek {n},https://example.org/{n},151.20{n},-33.86{n},{n}0" for n in range(3)]
    out = imported(registry, "\n".join(["a,b,c,d,e,f", *rows])).out
    assert written(registry)["de-x1"] == {
        "name": "Stadtbibliothek 1",
        "type": "group",
        "identifier": "ISIL DE-X1",
        "location": {"coordinates": "-33.861, 151.201", "website": "https://example.org/1"},
    }
    assert '"e" is used as latitude' in out and '"f": not recognized' in out
    assert "#   {f}: not recognized" in (registry.root / "imports/list.yaml").read_text()


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Hours of operation", "Mon & Tue 10-6"),
        ("Montag,Dienstag", "10-18 Uhr,10-18 Uhr"),
        ("Mon open,Mon close,Tue open,Tue close", "10:00,18:00,10am,6pm"),
    ],
)
def test_hours_become_a_service_of_the_library(registry, header, cells):
    imported(registry, f"Name,Town,{header}\nMill,Ayr,{cells}\n")
    service = written(registry)["mill-ayr-visits"]
    assert service["relation"] == {"type": "is managed by", "target": "mill-ayr"}
    hours = json.dumps(service["service_times"]["hours"])
    assert "mon" in hours and "tue" in hours and "10:00-18:00" in hours


def test_geojson_has_its_longitude_first(registry):
    point = {"type": "Point", "coordinates": [9.19, 45.46]}
    feature = {"type": "Feature", "geometry": point, "properties": {"name": "Mill", "addr:city": "Ayr"}}
    imported(registry, json.dumps({"type": "FeatureCollection", "features": [feature]}))
    assert written(registry)["mill-ayr"] == {
        "name": "Mill",
        "type": "group",
        "location": {"coordinates": "45.46, 9.19", "address": {"city": "Ayr"}},
    }


def test_a_list_of_collections_is_known_by_its_titles_and_dates(registry):
    imported(registry, "Titel,Laufzeit,Umfang\nNachlass Marsh,1890-1940,3 Kartons\n")
    record = written(registry)["nachlass-marsh"]
    assert (registry.root / "records/collections").is_dir() and record["collection_profile"] == {
        "date_range": "1890/1940"
    }


def test_a_running_number_is_neither_key_nor_identifier(registry):
    imported(registry, "ID,Name\n1,Mill\n2,Quay\n")
    assert written(registry) == {name.lower(): {"name": name, "type": "group"} for name in ("Mill", "Quay")}


def test_the_saved_map_is_used_again_as_edited_even_for_a_file_of_another_name(registry):
    table = "Name,Town,Remarks\nMill,Ayr,Step-free\nQuay,Bath,\n"
    imported(registry, table)
    path = registry.root / "imports/list.yaml"
    path.write_text(path.read_text().replace("party:\n", 'party:\n  description: "{Remarks}"\n'))
    out = imported(registry, table + "Dock,Cork,\n", name="list 2025.csv").out
    assert "Using the map imports/list.yaml" in out and "(1 new, 1 updated, 1 unchanged)" in out
    assert written(registry)["mill-ayr"]["description"] == "Step-free"


def test_another_list_with_the_same_headers_and_numbers_is_not_taken_for_a_new_edition(registry):
    imported(registry, "ID,Name,Town\n17,Mill,Ayr\n", name="north.csv")
    assert "No longer" not in imported(registry, "ID,Name,Town\n17,Quay,Bath\n", name="south.csv").out
    assert set(written(registry)) == {"mill-ayr", "quay-bath"}


def test_a_dry_run_saves_no_map(registry):
    before = snapshot(registry)
    imported(registry, "Name\nMill\n", None, "--dry-run")
    assert snapshot(registry) == before


@pytest.mark.parametrize("table", ["a,b\n1,2\n", "Name,Town\nJane Example,Ayr\nPeter Example,Bath\n"])
def test_a_table_with_no_names_of_institutions_is_refused_with_the_fix(registry, table):
    assert "--map" in imported(registry, table, expect=1).err


def test_a_code_or_another_things_name_is_not_taken_for_the_name(registry):
    imported(registry, "BranchCode,WardName,BranchName\nAB,North End,Albion\nCD,South End,Cedar\n")
    assert {key: record["name"] for key, record in written(registry).items()} == {
        "ab": "Albion",
        "cd": "Cedar",
    }


def test_in_json_the_names_and_contacts_of_people_stay_out(registry):
    person = {"name": "Anna Example", "email": "anna@example.org"}
    row = {
        "name": {"fi": "Myllyn kirjasto", "en": "Mill Library"},
        "persons": [person],
        "phones": [{"name": "Desk"}],
    }
    imported(registry, json.dumps([row]))
    assert written(registry) == {
        "mill-library": {"name": {"fin": "Myllyn kirjasto", "eng": "Mill Library"}, "type": "group"}
    }


def test_the_country_is_inferred_from_the_regions_and_that_is_said(registry):
    out = imported(registry, "名称,都道府県名\n青川図書館,東京都\n").out
    assert "assumed to be JP, because of the regions" in out
    assert [record["location"]["address"]["country"] for record in written(registry).values()] == ["JP"]
