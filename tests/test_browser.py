"""The browser checks must be able to fail: each is shown a page with the fault that it looks for."""

import pytest

from tests.browser import accessibility_violations, assert_accessible, sideways_overflow, watched_page

PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><title>Trial</title>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self'; style-src 'self';
 img-src *"><link rel="stylesheet" href="style.css"><main><p>Words</p>{body}</main>"""


@pytest.fixture
def publish(tmp_path, serve):
    def write(body="", style="", script=""):
        (tmp_path / "index.html").write_text(PAGE.format(body=body + '<script src="script.js"></script>'))
        (tmp_path / "style.css").write_text(style)
        (tmp_path / "script.js").write_text(script)
        return serve(tmp_path)

    return write


def test_a_valid_page_under_a_strict_policy_passes(page, publish):
    page.goto(publish())
    assert_accessible(page)
    assert page.url.endswith("/directory/")


def test_faint_text_in_the_dark_and_a_wide_block_are_noticed(page, publish):
    page.goto(publish(style="p {width: 500px} @media (prefers-color-scheme: dark) {p {color: #eee}}"))
    assert [fault.split(" at ")[0] for fault in accessibility_violations(page)] == ["dark: color-contrast"]
    assert sideways_overflow(page) > 100


def test_errors_and_requests_to_other_hosts_fail_the_test(browser, publish):
    elsewhere = publish().replace("127.0.0.1", "localhost")  # the same server, under another host's name
    url = publish(
        f'<img alt="" src="{elsewhere}dot.png">', script="console.error('said'); throw Error('flung')"
    )
    with pytest.raises(AssertionError) as failure, watched_page(browser) as page:
        page.goto(url)
    for fault in ("console error: said", "page error: flung", f"request to another host: {elsewhere}"):
        assert fault in str(failure.value)


def test_nothing_is_served_outside_the_sub_path(page, publish):
    url = publish()
    assert page.request.get(url + "style.css").ok
    assert page.request.get(url.replace("/directory/", "/style.css")).status == 404
