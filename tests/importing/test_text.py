"""Code pages and delimiters."""

import pytest

from fairviz.importing.files.text import decode, delimited_rows

BOTH = (
    "Zoë|Müller|café|José|Hélène|François|Björn|Jürgen|Søren|Bjørn|María|Muñoz|Ramón|López|João|"
    "Émile|Käse|Strauß|Raúl|crème brûlée|O’Brien|don’t|at\xa0the moment|Åsa|Jérôme|Sánchez|Anaïs"
)
WINDOWS = (
    "JOSÉ|Ærø|‘tea’|“jam”|„Tee“|5 €|£5|m²|tea—hot|Mon–Fri|Ada’s|dell’arte|l’eau|cœur|Miloš|Dušan|"
    "Žofia|more…|Cola™|¿Qué?|Þór|20°C|VOCÊ|nº 1"
)


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("mac_roman", BOTH),
        ("cp1252", f"{BOTH}|{WINDOWS}"),
        ("cp1250", "Łukasz|Elżbieta|Bożena|Michał Woźniak|Šťastný|Jiří|Dvořák"),
        ("cp1254", "Ayşe Yılmaz|Işıl Doğan"),
        ("cp932", "さくら|ラーメン"),
    ],
    ids=["mac_roman", "cp1252", "cp1250", "cp1254", "cp932"],
)
def test_one_name_shows_the_code_page(page, names):
    texts = [f"agent,tea\n{name},1\n" for name in [*names.split("|"), names]]
    assert [decode(text.encode(page), None)[0] for text in texts] == texts


@pytest.mark.parametrize(
    ("text", "delimiter"),
    [
        ("# made up, for class\n1 2 3\n4 5 6", " "),
        ("# a, b\n# c, d\n# e, f\nx;y\n1;2", ";"),
        ("#;x;y\nAda,Lo;1;2", ";"),
        ("My poll\n#1,2,3\n#2,3,4", ","),
        ("#a;1\n#b;2", ";"),
    ],
)
def test_comments_do_not_choose_the_delimiter(text, delimiter):
    assert delimited_rows(text)[1] == delimiter
