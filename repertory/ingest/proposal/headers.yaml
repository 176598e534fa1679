# What the headers of lists of libraries and collections mean, for the map that an import proposes.
# Case, accents and punctuation are ignored. The headers of a role are separated by commas, with the best first.

roles:
  name: >-
    library name, institution name, repository name, organisation name, organization name, branch name, name,
    official name, library, institution, branch, organisation, organization, libname, label, item label,
    bibliotheksname, bibliothek, bezeichnung, einrichtung, nom, etablissement, bibliotheque, libelle, denomination,
    intitule, nombre, denominacion, biblioteca, denominazione, nome, designacao, naam, bibliotheek, vestiging,
    namn, biblioteksnamn, navn, biblioteksnavn, bibliotek, nimi, kirjasto, nimetus, nazwa, nazev, nazov, naziv,
    knihovna, kniznica, nev, megnevezes, denumire, nume, pavadinimas, nosaukums, adi, название, наименование,
    назва, библиотека, όνομα, ονομασία, επωνυμία, 図書館名, 機関名, 施設名, 館名, 名称, 名前, 图书馆名称, 机构名称,
    馆名, 圖書館名稱, 名稱, 館別, 도서관명, 기관명, 시설명, 명칭, 이름
  other_name: >-
    alternative name, alternate name, other name, other names, also known as, alt name, variant name, alias,
    weitere namen, autre nom, otro nombre, altro nome, 別名, 通称, 别名
  acronym: acronym, abbreviation, short name, abkurzung, kurzname, sigle, acronyme, acronimo, afkorting, 略称, 简称
  former_name: former name, previous name, old name, fruherer name, ancien nom, nombre anterior, 旧名称, 旧称
  title: >-
    title, collection title, collection name, collection, unittitle, titel, bestand, sammlung, titre, fonds, titulo,
    coleccion, titolo, fondo, tytul, otsikko, заглавие, タイトル, 資料名, コレクション名, 题名, 題名, 제목
  isil: isil, sigel isil, isil code, 標準識別子
  former_isil: former isil, old isil, previous isil, alte isil, ancien isil, 旧isil
  isci: isci
  isni: isni
  ror: ror
  gnd: gnd
  viaf: viaf
  wikidata: wikidata, qid
  code: >-
    id, identifier, code, collection number, reference, reference code, call number, unitid, fscskey, sigel, sigla,
    siglum, kennung, signatur, dbs, identifiant, code bib, rcr, cote, codigo, identificador, codice, sbn,
    bibnr, biblioteksnummer, tunnus, identyfikator, kod, код, コード, 编号, 編號, 代码, 代碼, 관리번호, 코드
  type: >-
    type, category, kind, typ, bibliothekstyp, art, kategorie, categorie, tipo, tipologia, categoria, soort,
    bibliotekstyp, bibliotektype, tyyppi, rodzaj, druh, tipus, тип, вид, 種別, 館種, 区分, 类型, 類型, 類別, 유형, 구분
  parent: >-
    parent, parent org, parent organisation, parent organization, parent institution, part of, local authority,
    library authority, library service, library system, system, network, trager, organisme de rattachement,
    reseau, ente di appartenenza, sistema bibliotecario, 設置者, 设置单位, 운영기관명
  street: >-
    street address, street, address 1, address line 1, addr1, address, addr, visiting address, physical address,
    strasse, str, anschrift, adresse, rue, voie, direccion, domicilio, calle, adreca, indirizzo, via, endereco,
    morada, logradouro, rua, straat, adres, adress, gatuadress, besoksadress, besoksadresse, gade, osoite,
    katuosoite, ulica, ulice, adresa, utca, cim, aadress, adresas, adrese, naslov, адрес, адреса, улица, διεύθυνση,
    町名番地, 住所, 所在地, 地址, 도로명주소, 주소
  street_2: address 2, address line 2, addr2, street address 2, adresse 2, complement d adresse, adresszusatz, 方書
  street_3: address 3, address line 3, addr3, adresse 3
  house_number: house number, housenumber, street number, num, hausnummer, hausnr, civico, numero civico, huisnummer, husnummer
  district: >-
    district, suburb, neighbourhood, neighborhood, ortsteil, stadtteil, bezirk, quartier, barrio, distrito,
    frazione, bairro, freguesia, wijk, dzielnica, район
  city: >-
    city, town, post town, locality, municipality, village, place, ort, stadt, gemeinde, ville, commune, localite,
    ciudad, localidad, municipio, poblacion, municipi, comune, citta, localita, cidade, localidade, concelho, plaats,
    woonplaats, stad, gemeente, postort, kommun, poststed, kommune, by, kaupunki, kunta, postitoimipaikka,
    miejscowosc, miasto, gmina, obec, mesto, telepules, varos, oras, localitate, linn, miestas, pilseta, sehir,
    город, населенный пункт, місто, πόλη, 市区町村, 市町村, 城市, 鄉鎮市區, 区县, 시군구
  region: >-
    state, region, province, prefecture, state or province, stabr, territory, bundesland, kanton, canton, regione,
    comunidad autonoma, estado, uf, provincia, provincie, departement, lan, fylke, maakunta, wojewodztwo, kraj,
    megye, judet, county, регион, область, 都道府県, 省份, 省, 縣市, 시도
  postal_code: >-
    postal code, postcode, post code, zip code, zip, zipcode, eircode, plz, postleitzahl, code postal, cp, npa,
    codigo postal, codi postal, cap, cep, postnummer, postnr, postinumero, kod pocztowy, psc, iranyitoszam,
    cod postal, индекс, почтовый индекс, 郵便番号, 〒, 邮编, 邮政编码, 郵遞區號, 우편번호
  country: >-
    country, country code, land, staat, pays, pais, paese, nazione, maa, panstwo, zeme, krajina, orszag, страна,
    χώρα, 国, 国名, 国家, 國家, 국가
  latitude: >-
    latitude, lat, breitengrad, breite, latitud, latitudine, breedtegraad, breddegrad, leveysaste, szerokosc,
    zemepisna sirka, широта, 緯度, 纬度, 위도, y
  longitude: >-
    longitude, lon, long, lng, longitud, langengrad, lange, longitudine, lengtegraad, lengdegrad, pituusaste,
    dlugosc, zemepisna delka, zemepisna dlzka, долгота, 経度, 经度, 經度, 경도, x
  coordinates: >-
    coordinates, lat long, lat lon, lat lng, latlng, geo point, geolocation, location, position, gps, geometry, geom,
    wkt, koordinaten, coordonnees, coordenadas, coordinate, координаты, 座標, 坐标, 좌표
  website: >-
    website, web site, url, homepage, home page, web, www, web address, link, internet, webseite, site web,
    site internet, sitio web, pagina web, sito web, sito, site, hemsida, webbplats, nettside, hjemmeside, kotisivu,
    strona www, honlap, сайт, ホームページ, ウェブサイト, 网址, 网站, 網址, 網站, 홈페이지, 홈페이지주소
  email: >-
    email, e mail, email address, e mail address, mail, e mail adresse, courriel, mel, adresse electronique,
    correo electronico, correo, correu, posta elettronica, e post, epost, sahkoposti, adres e mail,
    электронная почта, メール, メールアドレス, 电子邮箱, 邮箱, 電子郵件, 電子信箱, 이메일
  fax: fax, telefax, telecopie, faks, факс, ファックス, ファクス, 传真, 傳真, 팩스
  phone: >-
    phone, telephone, tel, phone number, telefon, telefonnummer, telefono, telefone, telefoon, telefoonnummer, tlf,
    puhelin, телефон, τηλέφωνο, 電話, 電話番号, 电话, 전화, 전화번호
  hours: >-
    opening hours, hours, opening times, hours of operation, service hours, schedule, offnungszeiten,
    oeffnungszeiten, horaires, horaires d ouverture, horario, horarios, horari, orario, orari, openingstijden,
    oppettider, apningstider, abningstider, aukioloajat, godziny otwarcia, oteviraci doba, nyitvatartas,
    режим работы, часы работы, 開館時間, 开放时间, 開放時間, 운영시간
  opened: >-
    year opened, opened, founded, established, year founded, date opened, grundungsjahr, gegrundet,
    annee de creation, date de creation, ano de fundacion, ano inicio, anno di fondazione, rok zalozenia,
    設立年, 開館年, 成立年份, 개관년도, 개관일
  closed: year closed, closed, date closed, schliessungsjahr, date de fermeture, anno di chiusura, 閉館年
  description: >-
    description, abstract, summary, about, scope and content, beschreibung, presentation, descripcion, descripcio,
    descrizione, descricao, beschrijving, omschrijving, beskrivning, beskrivelse, kuvaus, opis, popis, leiras,
    описание, 説明, 概要, 简介, 簡介, 설명, 소개
  subject: >-
    subject, subjects, keywords, topics, schlagworte, sammelschwerpunkte, fachgebiet, sujets, mots cles, materias,
    soggetti, onderwerp, 主題, 主题, 주제
  language: >-
    language, languages, language of materials, sprache, langue, idioma, lingua, taal, sprak, kieli, jezyk, jazyk,
    язык, 言語, 语言, 語言, 언어
  dates: >-
    date range, dates, date, unitdate, inclusive dates, period, years, laufzeit, zeitraum, dates extremes, fechas,
    estremi cronologici, periode, daty, 年代, 年代域
  extent: extent, size, umfang, importance materielle, volumen, consistenza, omvang, 数量
  rights: rights, copyright, rechte, droits, derechos, diritti, 権利

# Words that add nothing to a header: "Library phone number" is "phone".
neutral: >-
  library, libraries, institution, repository, branch, organisation, organization, org, main, official, primary, or, and,
  general, public, full, name, number, numbers, no, nr, code, id, of, the, in, st, physical, contact, authorized,
  unauthorized, decimal, wgs84, wgs, 84, 5, properties, fields, attributes, location, address, addr, geo, value,
  adresa, adresse, adres, indirizzo, direccion, nombre, nom, tags, data,
  collection, form, ward, town, village, bibliothek, der, des, und, nummer, kontakt, de, du, la, l, d, del, della, di, da, do,
  bibliotheque, etablissement, numero, biblioteca, codice, codigo, biblioteki, knihovny, kniznice, bibliotheek,
  библиотеки, 図書館, 機関, 施設, 代表, 番号, 名, 图书馆, 圖書館, 联系, 聯絡, 号码, 號碼, 도서관, 소재지, 번호, 명

# Next to "name" or "library", these change the meaning: "Branch code" and "Ward name" are not library names.
not_of_names: >-
  number, numbers, no, nr, nummer, numero, code, codice, codigo, id, address, addr, adresa, adresse, adres, indirizzo,
  direccion, physical, contact, kontakt, ward, town, village, geo, 番号, 号码, 號碼, 번호, 소재지

# A header with one of these is about a person, whatever else it says.
people: >-
  first name, last name, firstname, lastname, given name, family name, surname, forename, contact name,
  contact person, person, persons, people, employees, managers, librarians,
  director, directors, manager, librarian, archivist, curator, head, officer, staff,
  owner, creator, author, donor, recorded by, entered by, updated by, created by, user, username, personal,
  private, home phone, home address, job title, vorname, nachname, ansprechpartner, ansprechpartnerin,
  ansprechperson, kontaktperson, leiter, leiterin, leitung, prenom, responsable, directeur, directrice, referent,
  apellido, apellidos, directora, encargado, cognome, responsabile, direttore, referente, bibliotecario,
  responsavel, diretor, voornaam, achternaam, contactpersoon, chef, leder, johtaja, yhteyshenkilo, imie, nazwisko,
  dyrektor, kierownik, jmeno, prijmeni, reditel, vedouci, vezeto, фио, фамилия, директор, руководитель,
  氏名, 担当者, 館長, 責任者, 姓名, 联系人, 负责人, 馆长, 聯絡人, 負責人, 성명, 담당자, 관장

# Parts of words that mark a name as an institution's.
institutions: >-
  librar, biblio, bucherei, mediat, archiv, arkiv, archief, arquivo, muse, universi, college, school, schule,
  institut, istitut, societ, cent, zentrum, foundation, fonda, council, branch, kirjasto, knihovn, kniznic, knjizn,
  konyvtar, raamatukogu, kutuphane, collection, papers, библиот, бібліот, βιβλιοθ, 図書, 图书, 圖書, 도서관, 館, 馆

# Titles and common given names. They identify a column of people when its header does not.
given_names: >-
  mr, mrs, ms, miss, dr, prof, herr, frau, mme, sig, sra, adam, agnieszka, alan, alberto, alessandro, alex, alice,
  amanda, amy, ana, andrea, andreas, andrew, angela, ann, anna, anne, antonio, barbara, ben, bob, brian, carlos,
  carmen, carol, catherine, charles, chris, christian, christine, christopher, claire, claudia, daniel, david,
  deborah, elena, elizabeth, emily, emma, eric, erik, eva, francesca, francesco, francisco, francois, frank, george,
  giovanni, giulia, giuseppe, hans, helen, henry, ian, isabel, isabelle, ivan, jack, jacques, james, jan, jane,
  javier, jean, jennifer, jessica, joan, joao, johan, john, jose, joseph, juan, julia, julie, karen, karin, kate,
  katarzyna, kevin, klaus, lars, laura, linda, lisa, luca, lucia, luigi, luis, manuel, marco, margaret, maria,
  marie, mario, mark, marta, martin, mary, matthew, michael, michel, michelle, monika, nancy, nathalie, nicolas,
  nicole, olga, paola, paolo, patricia, patrick, paul, pedro, peter, petra, philippe, pierre, piotr, rachel,
  rebecca, richard, robert, roberto, ruth, sabine, sam, sandra, sara, sarah, simon, sophie, stefan, stephen, steven,
  susan, susanne, sylvie, thomas, tom, ursula, william, wolfgang

opens: open, opens, opening, from, start, von, beginn, ouverture, apertura, 開始, 開館, 开始, 시작
closes: close, closes, closing, closed, to, until, end, bis, ende, fermeture, cierre, chiusura, 終了, 閉館, 结束, 종료
kana: kana, カナ, ヨミ, よみ, ふりがな, フリガナ

# Headers that do not say whose codes they are.
vague_codes: >-
  id, identifier, code, reference, kennung, identifiant, codigo, identificador, codice, tunnus, identyfikator, kod,
  library id, library code, branch id, branch code, properties id, код, コ ー ド, 编 号, 編 號, 代 码, 代 碼, 코 드

# Cells that stand for no value.
empty: n/a, na, nan, null, none, -, --, ?, unknown, not available, s/d, k.a., n.d., undated, なし, 无, 없음
