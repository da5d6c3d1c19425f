"""The static site in an ordinary Firefox, which Playwright cannot drive and Marionette can."""

from fractions import Fraction

import pytest
from marionette_driver import By, Wait, errors
from marionette_driver.keys import Keys
from marionette_driver.marionette import Marionette

import fairviz
from fairviz.player.games.duel import DuelGame
from tests.browser.test_site_games import EVERY_BRANCH, LINE, assert_branches_are_the_librarys
from tests.browser.visitor import SECONDS_TO_WAIT
from tests.hosting import free_port

# With no names to look up, Firefox reaches only the addresses that a test gives it.
PREFERENCES = {"network.dns.disabled": True, "network.trr.mode": 5, "network.proxy.type": 0}


class Firefox:
    def __init__(self, driver):
        self.driver = driver

    def find(self, path):
        passing = (errors.NoSuchElementException, errors.StaleElementException)
        wait = Wait(self.driver, SECONDS_TO_WAIT, 0.05, ignored_exceptions=passing)
        return wait.until(lambda driver: driver.find_element(By.XPATH, path), message=path)

    def click(self, *names):
        passing = (errors.ElementClickInterceptedException, errors.StaleElementException)
        wait = Wait(self.driver, SECONDS_TO_WAIT, 0.05, ignored_exceptions=passing)
        for name in names:
            path = f"//*[self::button or self::a][@aria-label='{name}' or .='{name}']"
            wait.until(lambda _, path=path: self.find(path).click() or True, message=name)

    def sees(self, text):
        assert self.find(f"//main//*[contains(text(), '{text}')]").is_displayed()


@pytest.fixture
def firefox(program, tmp_path):
    driver = Marionette(
        bin=program("firefox-esr", "firefox"),
        port=free_port(),
        headless=True,
        prefs=PREFERENCES,
        gecko_log=str(tmp_path / "firefox.log"),
        workspace=str(tmp_path),
    )
    try:
        driver.start_session()
        driver.timeout.script = SECONDS_TO_WAIT
        driver.set_window_rect(width=1280, height=800)
        yield Firefox(driver)
    finally:
        driver.quit(in_app=False, clean=True)


def test_a_game_a_lesson_and_the_gallery(firefox, hosted):
    driver = firefox.driver
    driver.navigate(hosted)
    firefox.click(*LINE)
    result = firefox.find("//*[@data-testid='fairviz-result']")
    assert Fraction(result.get_attribute("data-ratio")) == Fraction(2, 5)
    firefox.click("Start again")
    shown = driver.execute_script(f"{EVERY_BRANCH}; return window.everyBranch()", sandbox=None)
    assert_branches_are_the_librarys(shown, DuelGame("theorem-3.1", 2))

    firefox.click("Learn", "Start lesson 1", "Give to Bo")
    firefox.sees("Right: Bo.")
    firefox.click("All lessons")
    firefox.sees("Score: 1 of 1")

    driver.navigate(f"{hosted}gallery/tight/deferred-priority.html#step=2")
    firefox.find("//*[@data-drawn]")
    driver.actions.sequence("key", "keyboard").send_keys(Keys.ARROW_RIGHT).perform()
    player = firefox.find("//*[@data-testid='fairviz-player'][@data-step='3']")
    third = fairviz.run(fairviz.example("tight")).step(3)
    assert player.get_attribute("data-recipient") == third.recipient
