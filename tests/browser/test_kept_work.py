"""Where people keep work, the page asks for lasting storage and says where the work is."""

from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.browser.test_progress import ASKING, address, answer, stands_at

COUNT_REQUESTS = "window.requests = 0; navigator.storage.persist = async () => ++requests > 0"


def says(user, advice):
    note = user.page.get_by_test_id("fairviz-storage-note")
    expect(note).to_contain_text(f"only in this browser, at {urlsplit(user.home).netloc}.")
    expect(note).to_contain_text(advice)


def test_a_lecture(visit):
    user = visit(before=COUNT_REQUESTS)
    user.is_at(0)
    assert user.page.evaluate("requests") == 0
    user.click("Add to lecture")
    user.sees("Added as slide 1")
    assert user.page.evaluate("requests") == 1
    user.click("My lecture")
    says(user, "“Save as a file” keeps a copy")
    user.click("Start afresh")
    says(user, "try the address and port where you made it")


def test_my_streams(visit):
    user = visit("build", before=COUNT_REQUESTS)
    user.section("My streams")
    says(user, "try the address and port where you made it")
    user.click("Keep “")
    says(user, "Download a stream to keep a copy")
    assert user.page.evaluate("requests") == 1


def test_progress_goes_to_another_browser_as_a_file(visit):
    user = visit(address(), before=COUNT_REQUESTS)
    answer(user, ASKING.answer)
    user.act("All lessons", "My progress")
    says(user, "Safari")
    assert user.page.evaluate("requests") == 1
    copy = user.download("Save a copy")
    other = visit("learn")
    other.click("My progress")
    for content, outcome in [(copy[:-1], "“copy.json” was not opened"), (copy, "Opened")]:
        file = {"name": "copy.json", "mimeType": "application/json", "buffer": content}
        other.page.locator("input[type=file]").set_input_files(file)
        other.sees(outcome)
    stands_at(other, 1, "1 of 1")
