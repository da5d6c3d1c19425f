"""Browser profiles that are emptied and used again, with their scripts already compiled.

Most of a first visit's work is compiling Plotly and Streamlit. A renderer process keeps what it
has compiled, by the script's address, for as long as one of its tabs is open.
"""

from urllib.parse import urlsplit

from fairviz.player.assets import plotly_script

PLOTLY = plotly_script().encode()
CHROMIUM_FLAGS = [
    "--process-per-site",
    # A streamed script is parsed even if it is already compiled. This flag replaces Playwright's
    # own list, so the features that Playwright turns off are named again.
    "--disable-features=ScriptStreaming,AvoidUnnecessaryBeforeUnloadCheckSync,HttpsUpgrades,"
    "HttpsFirstBalancedModeAutoEnable,DestroyProfileOnBrowserClose,PaintHolding,MediaRouter,"
    "ThirdPartyStoragePartitioning,AvoidCorsURLLoaderRestartOnRedirect,OptimizationHints,"
    "NetworkTimeServiceQuerying,PreconnectToSearch,LensOverlay,AimEnabled",
    # Code stays compiled, and is not parsed again for a stack trace. Few tabs live long enough
    # to repay the optimising compilers.
    "--js-flags=--no-flush-bytecode --no-enable-lazy-source-positions --no-maglev --no-turbofan",
]
# The dashboard unpacks Plotly to a new blob address each time. This gives that file a lasting one.
_LASTING_PLOTLY = """{
  const create = URL.createObjectURL;
  URL.createObjectURL = (blob) => blob.size === %d ? "%s" : create(blob);
}"""
# A placeholder that pulses is painted sixty times a second, without a graphics card.
_STILL_PLACEHOLDERS = """{
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`:is([data-testid*=Skeleton], [data-testid=stStatusWidget]) {
    &, * { animation: none !important }
  }`);
  document.adoptedStyleSheets.push(sheet);
}"""


class Profile:
    """A browser context, and an empty tab on the course site that keeps its renderer alive."""

    def __init__(self, browser, site):
        self.context = browser.new_context()
        self.is_free = True
        self._keeper = self.context.new_page()
        self._keeper.goto(site.blank_url)
        self._devtools = self.context.new_cdp_session(self._keeper)
        self._origins = set()
        self.context.add_init_script(_LASTING_PLOTLY % (len(PLOTLY), site.plotly_url))
        self.context.add_init_script(_STILL_PLACEHOLDERS)
        self.context.on("framenavigated", self._note_origin)

    def _note_origin(self, frame):
        parts = urlsplit(frame.url)
        if parts.scheme == "http":
            self._origins.add(f"http://{parts.netloc}")

    def take(self):
        """Empties the profile's storage, and returns its context."""
        self.is_free = False
        self.context.clear_cookies()
        while self._origins:
            everything = {"origin": self._origins.pop(), "storageTypes": "all"}
            self._devtools.send("Storage.clearDataForOrigin", everything)
        return self.context

    def release(self):
        for page in self.context.pages:
            if page != self._keeper:
                page.close()
        self.context.set_offline(False)
        self.is_free = True


class Profiles:
    """As many profiles as have been needed at once. The warmest free one is handed out first."""

    def __init__(self, browser, site):
        self._new, self._all = lambda: Profile(browser, site), []

    def free_one(self):
        if not any(each.is_free for each in self._all):
            self._all.append(self._new())
        return next(each for each in self._all if each.is_free)
