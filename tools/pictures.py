"""Remakes the README's animation and the static site's picture for chat previews.

Both are taken from the dashboard, in Chromium. Run this as `python -m tools.pictures`.
"""

import base64
import io
from collections.abc import Iterator
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Locator, Page

import fairviz
from tests.browser.visitor import Visitor, address_of
from tests.hosting import ROOT, chromium, dashboard

ANIMATION = ROOT / "docs/stage.gif"
PREVIEW = ROOT / "fairviz/publishing/preview.png"

# Both pictures are taken at twice their size on the page, so that they are sharp when enlarged.
SCALE = 2
STREAM = fairviz.Stream.from_pattern("HLL HHL LLH LLL HHH LHL HLH LLL HHL", high=3)
MILLISECONDS_PER_FRAME = 40

ONLY_THE_STAGE = """
.fv-player { width: 800px; min-height: 0 !important; padding: 8px 12px 12px; font-size: 17px }
.fv-toolbar, .fv-narration button, .fv-card:not(.fv-card-stage), .fv-stage-story,
.fv-card select { display: none !important }
.fv-narration { min-height: 1.8em !important; font-size: 18px !important }
.fv-card-stage { height: 350px !important }
"""
LARGE_PILES = """
.fv-stage { font-size: 30px }
.fv-stage .fv-canvas { position: fixed; inset: 80px auto auto 0; z-index: 9; width: 712px;
  height: 540px; background: white }
.fv-stage .fv-level { display: none }
"""
POSTER = """
<div style="position: fixed; inset: 0; background: white; color: #1c2230; font-family: {font}">
  <img src="data:image/png;base64,{piles}" style="position: absolute; left: 630px; top: 45px;
    width: 712px">
  <div style="position: absolute; left: 60px; top: 40px; width: 560px; font-weight: 700">
    <div style="font-size: 44px; color: #2f55c8">fairviz</div>
    <div style="margin: 20px 0 44px; font-size: 76px; line-height: 1.08">
      Can you share fairly, without knowing what comes next?</div>
    <span style="padding: 14px 36px; border-radius: 16px; background: #2f55c8; color: white;
      font-size: 46px">Try it yourself</span>
  </div>
</div>
"""
# Every motion is held at its start, so that the frames do not depend on the machine's speed.
HOLD_MOTIONS = """
window.motions = [];
const animate = Element.prototype.animate;
Element.prototype.animate = function (...given) {
  const motion = animate.apply(this, given);
  motion.pause();
  motions.push(motion);
  return motion;
};
"""
# Moves the held motions on, and tells whether any has further to go.
ADVANCE_MOTIONS = """(milliseconds) => {
  motions = motions.filter((motion) => {
    if (motion.playState !== "paused") return false;
    motion.currentTime += milliseconds;
    if (motion.currentTime < motion.effect.getTiming().duration) return true;
    motion.finish();
    return false;
  });
  return motions.length > 0;
}"""


def open_page(browser: Browser, url: str, styles: str, before: str = "") -> Visitor:
    user = Visitor(browser.new_context(device_scale_factor=SCALE), url, (1200, 630), before=before)
    user.settle()
    user.player.evaluate(
        """(player, textContent) =>
            player.append(Object.assign(document.createElement("style"), { textContent }))""",
        styles,
    )
    user.settle()
    return user


def photograph(subject: Locator | Page) -> Image.Image:
    return Image.open(io.BytesIO(subject.screenshot())).convert("RGB")


def film(user: Visitor, rest: int) -> Iterator[tuple[Image.Image, int]]:
    """Yields each frame of the motion that has just begun, with its milliseconds on show."""
    while user.page.evaluate(ADVANCE_MOTIONS, MILLISECONDS_PER_FRAME):
        yield photograph(user.player), MILLISECONDS_PER_FRAME
    yield photograph(user.player), rest


def story(user: Visitor) -> Iterator[tuple[Image.Image, int]]:
    """Brings in the goods, looks through each agent's eyes, and shows the last one's best split."""
    for _ in STREAM.goods[1:]:
        yield from film(user, 1100)
        user.press("ArrowRight")
    faces = user.player.locator(".fv-face").all()
    for control in (*faces[1:], user.button("Show the split")):
        yield from film(user, 1800)
        control.dispatch_event("click")
    yield from film(user, 3000)


def make_animation(browser: Browser, url: str, path: Path) -> None:
    address = url + address_of(STREAM, step=1) + "&focus=0"
    user = open_page(browser, address, ONLY_THE_STAGE, HOLD_MOTIONS)
    frames = list(story(user))
    pictures, durations = zip(*frames, strict=True)
    # With one palette for all frames, a frame stores only the pixels that changed.
    stills = [each for each, time in frames if time > MILLISECONDS_PER_FRAME]
    width, height = stills[0].size
    samples = Image.new("RGB", (width, height * len(stills)))
    for place, picture in enumerate(stills):
        samples.paste(picture, (0, place * height))
    palette = samples.quantize(64, Image.Quantize.MAXCOVERAGE, kmeans=1)
    first, *others = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in pictures)
    first.save(path, save_all=True, append_images=others, duration=durations, loop=0)


def make_preview(browser: Browser, url: str, path: Path) -> None:
    """Shows the opening game at its last good, which both agents need."""
    user = open_page(browser, f"{url}play?v=2&duel.moves=0_1_1_0", LARGE_PILES)
    piles = base64.b64encode(user.player.locator(".fv-stage .fv-canvas").screenshot()).decode()
    font = user.player.evaluate("player => getComputedStyle(player).fontFamily")
    poster = POSTER.format(piles=piles, font=font.replace('"', "'"))
    user.page.evaluate("poster => { document.body.innerHTML = poster }", poster)
    photograph(user.page).reduce(SCALE).quantize(256).save(path, optimize=True)


if __name__ == "__main__":
    with dashboard() as server, chromium("--disable-lcd-text") as browser:
        for make, path in ((make_preview, PREVIEW), (make_animation, ANIMATION)):
            make(browser, server.url, path)
            print(f"{path.relative_to(ROOT)}: {path.stat().st_size // 1000} kB")
