"""Starts an ordinary Firefox, which Playwright drives over WebDriver BiDi."""

# With no names to look up, Firefox reaches only the addresses that a test gives it.
_QUIET = {
    "network.dns.disabled": True,
    "network.trr.mode": 5,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "app.update.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
}


def start_firefox(playwright, path):
    return playwright.firefox.launch(
        channel="moz-firefox", executable_path=path, firefox_user_prefs=_QUIET
    )
