"""The warning about coordinates that are far from the country of their address."""

import pycountry
import pytest

from repertory.model.codes.bounds import country_boxes


def findings(registry, country, point):
    registry.party("a", f'name: A\nlocation:\n  address: {{country: {country}}}\n  coordinates: "{point}"')
    return registry.findings()


@pytest.mark.parametrize(
    ("country", "point", "fix"),
    [
        ("DE", "6.95, 50.94", 'If latitude and longitude are swapped, write "50.94, 6.95".'),
        ("FR", "2.350, 48.85", 'If latitude and longitude are swapped, write "48.85, 2.350".'),
        ("US", "-74.0, 40.7", 'If latitude and longitude are swapped, write "40.7, -74.0".'),
        ("US", "39.8, 89.65", 'If the longitude should have a minus sign, write "39.8, -89.65".'),
        ("AU", "33.87, 151.2", 'If the latitude should have a minus sign, write "-33.87, 151.2".'),
        ("JP", "35.7, -139.7", 'If the longitude should have no minus sign, write "35.7, 139.7".'),
        ("AR", "31.4, 64.2", 'If both signs are wrong, write "-31.4, -64.2".'),
        ("CA", "79.4, 43.7", 'swapped and the longitude should have a minus sign, write "43.7, -79.4".'),
        ("XK", "21.17, 42.66", 'write "42.66, 21.17".'),
        ("DE", "35.7, 139.7", "Check the coordinates and the country."),
    ],
)
def test_a_point_far_outside_its_country_gets_the_likely_correction(registry, country, point, fix):
    [finding] = findings(registry, country, point)
    assert (finding["code"], finding["severity"], finding["line"]) == ("point-outside-country", "warning", 4)
    assert point in finding["message"]
    assert fix in finding["message"]


def test_remote_parts_of_a_country_get_no_warning(registry):
    points = {
        "FR": ["-20.88, 55.45", "-17.54, -149.57", "4.94, -52.33"],
        "RE": ["-20.88, 55.45"],
        "US": ["21.31, -157.86", "52.85, 173.18", "51.88, -176.66", "13.48, 144.75", "18.47, -66.11"],
        "ES": ["28.12, -15.43", "35.29, -2.94"],
        "PT": ["39.67, -31.11"],
        "NO": ["78.22, 15.65"],
        "SJ": ["78.22, 15.65"],
        "CL": ["-27.15, -109.43", "-62.2, -58.96"],
        "NL": ["12.15, -68.27", "17.63, -63.25"],
        "DK": ["64.18, -51.72", "62.01, -6.77"],
        "GB": ["-51.69, -57.86", "-37.07, -12.31", "-25.07, -130.1"],
        "AU": ["-29.06, 167.96"],
        "FJ": ["-16.8, 180", "-16.8, -180", "-12.5, 177.05"],
        "RU": ["64.42, -173.23", "54.71, 20.51"],
        "GR": ["36.15, 29.59"],
        "MH": ["11.35, 162.34"],
        "AQ": ["-90, 139.27"],
    }
    for country, each in points.items():
        locations = [f'- {{address: {{country: {country}}}, coordinates: "{point}"}}' for point in each]
        registry.party(country.lower(), "\n".join([f"name: {country}", "location:", *locations]))
    assert registry.findings() == []


def test_every_country_has_boxes():
    assert [each.alpha_2 for each in pycountry.countries if not country_boxes(each.alpha_2)] == []


@pytest.mark.parametrize(
    ("location", "codes"),
    [
        ("{address: {region: DE-NW}, coordinates: '6.95, 50.94'}", ["point-outside-country"]),
        ("{address: {city: Köln}, coordinates: '6.95, 50.94'}", []),
        ("{address: {country: SU}, coordinates: '6.95, 50.94'}", []),
        ("{address: [{country: DE}, {country: SO}], coordinates: '6.95, 49'}", []),
        ("{address: {country: DE}, coordinates: '0, 0'}", ["null-island"]),
        ("{address: {country: AU}, coordinates: '151.2, -33.9'}", ["bad-coordinates"]),
    ],
)
def test_a_point_is_compared_only_with_a_known_country(registry, location, codes):
    registry.party("a", f"name: A\nlocation: {location}")
    assert [finding["code"] for finding in registry.findings()] == codes


def test_the_locations_of_events_and_access_policies_are_checked(registry):
    location = "location: {address: {country: DE}, coordinates: '6.95, 50.94'}"
    registry.party("a", f"name: A\nevent:\n  type: created\n  {location}")
    registry.service("b", f"name: B\naccess_policy:\n  {location}\n  effect: permit")
    assert [each["line"] for each in registry.findings() if each["code"] == "point-outside-country"] == [4, 3]
