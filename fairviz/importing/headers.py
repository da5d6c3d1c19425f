"""What the usual headings say about a row or a column, in several languages.

A heading is only ever a hint: the contents must bear it out, or there is a doubt.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache


def _vocabulary(words: str) -> frozenset[str]:
    return frozenset(words.split())


_ROLES = {
    "agent": (
        "agent user voter bidder reviewer student person people player participant consumer "
        "respondent member customer judge rater assessor subject who pupil teilnehmer studierende "
        "schuler etudiant eleve estudiante alumno participante studente aluno deelnemer "
        "votant votante stemmer leerling uczen uczestnik elev ogrenci участник ученик студент"
    ),
    "good": (
        "good item object submission paper product project course alternative movie poster "
        "restaurant resource sample option candidate idea topic thema projekt produkt sujet projet "
        "produit tema proyecto producto progetto onderwerp idee voorstel voorwerp objet przedmiot "
        "товар предмет тема"
    ),
    "value": (
        "value valuation utility rating bid score preference point liking worth vote answer weight "
        "rank ranking priority wert punkte bewertung rang valeur note valor puntos voto"
    ),
    "label": "name id label index no nr unnamed timestamp email",
}
_ROLE_OF = {word: role for role, words in _ROLES.items() for word in words.split()}
_ROLE_WORDS = frozenset(f"{word}{end}" for word in _ROLES["agent"].split() for end in ("", "s"))
_DECLARATIONS = {
    **dict.fromkeys(("high", "highvalue", "α"), "high"),
    **dict.fromkeys(("low", "lowvalue", "β"), "low"),
}
NAME = _vocabulary(
    "name names fullname nickname nom nombre nome naam namn navn nimi jmeno nev isim ad имя фио "
    "όνομα ονομα ονοματεπωνυμο 氏名 名前 姓名 이름"
)
GIVEN_NAME = _vocabulary(
    "first firstname given forename vorname prenom voornaam fornamn fornavn etunimi imie adı"
)
FAMILY_NAME = _vocabulary(
    "last lastname surname family nachname familienname apellido apellidos cognome sobrenome "
    "apelido achternaam efternamn etternavn sukunimi nazwisko prijmeni soyad soyadı фамилия "
    "επωνυμο"
)
IDENTIFYING = _vocabulary(
    "identification identificacion identificativo identificacao "
    "id ids uid identifier responseid userid studentid number no nr num nummer numero matrikel "
    "matrikelnummer matrikelnr matricule matricola matricula studentnummer indeksu unnamed "
    "postcode ipaddress номер 学号 学籍番号"
)
BOOKKEEPING = _vocabulary(
    "progress duration finished timestamp lastpage latitude longitude votes dauer duree duracion "
    "fortschritt zeitstempel horodateur recaptcha attempt correct incorrect "
    "collector beendet termine concluido progresso progreso duracao voltooid"
)
PERSONAL = _vocabulary(
    "score klasa sex female male agegrp agegroup geschlecht sexe sexo płec пол 性別 age year years "
    "semester term group groups team class grade gpa gender section cohort status consent credits "
    "capacity budget entitlement alter jahr gruppe klasse fachsemester annee groupe classe edad "
    "ano curso grupo eta anno gruppo leeftijd groep wiek rok grupa возраст группа index phone "
    "telephone telefon zip ip token seed code"
)
"""Some of these are also goods, so they only raise a suspicion."""
SUMMARY = _vocabulary(
    "zwischensumme srednia std stdev stddev deviation variance all σ ø "
    "total totals subtotal sum count tally average avg mean median summe gesamt gesamtsumme anzahl "
    "mittelwert durchschnitt somme moyenne suma media promedio totale somma soma totaal som "
    "gemiddelde razem summa yhteensa toplam итого всего сумма συνολο 合計 合计 总计 平均"
)
ABOUT_GOODS = _vocabulary(
    "possible capacity capacities supply quota quantity stock copies places seats slots price cost "
    "limit maximum minimum units unit kapazitat platze preis capacite prix capacidad plazas precio "
    "posti vagas capacidade plaatsen capaciteit platser kapacitet miejsca paikkoja kontenjan мест "
    "定員 max min"
)
REMARKS = _vocabulary(
    "comment comments remark remarks note notes feedback anything other kommentar bemerkung "
    "bemerkungen anmerkungen commentaire commentaires remarques comentarios observaciones "
    "opmerkingen"
)
_FILLERS = _vocabulary(
    "of in the your my per n d de des du der di del la student students user response respondent "
    "participant seconds sec s minutes points punkte score location study studies grand row all "
    "etudiant estudiante studente available max min dev standard agree disagree pass comments "
    "disponibili disponibles libres frei freie verfugbar aantal punten sekunden segundos em"
)
_RANKING = re.compile(
    r"\b(rank(ing|ed|s)?|rang\w*|reihenfolge|classe[rz]|classement|orden(a|e|ar)|classifica|"
    r"priorit\w+|order of preference)\b|"
    r"\b1\s*(=|is|being|:)\s*(the |your )?(best|most|top|first|highest|favou?rite)"
)
_HIGH_IS_BEST = re.compile(
    r"\b([2-9]|[1-9][0-9])\s*(=|is|being|:)\s*(the |your )?(best|most|top|highest|favou?rite)"
)
CHOOSING = _vocabulary(
    "choice choices preference pref pick option wish wahl wunsch choix voeu vœu opcion eleccion "
    "scelta escolha opcao keuze wybor выбор tercih volba valinta"
)
_ORDINALS = (
    "first 1st erste erst erstwahl erstwunsch premier premiere 1er primera primero prima primeira "
    "eerste",
    "second 2nd zweite zweit zweitwahl zweitwunsch deuxieme 2e segunda segundo seconda tweede",
    "third 3rd dritte dritt drittwahl drittwunsch troisieme 3e tercera tercero terza "
    "terceira derde",
    "fourth 4th vierte quatrieme cuarta quarta vierde",
    "fifth 5th funfte cinquieme quinta vijfde",
    "sixth", "seventh", "eighth", "ninth", "tenth",
)  # fmt: skip
_NUMBERED_PLACE = re.compile("第?([0-9]{1,3})(st|nd|rd|th|er|re|ere|eme|º|ª|位|希望|志愿|위)")
_PLACE_OF = {word: place for place, words in enumerate(_ORDINALS, 1) for word in words.split()}


def folded(text: str) -> str:
    """Puts text in lower case, without accents."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFD", text.casefold())
    return unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", letters))


@lru_cache(maxsize=1024)
def words_of(heading: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading[:300]))))


def mentions(heading: str, vocabulary: frozenset[str]) -> bool:
    return not vocabulary.isdisjoint(words_of(heading))


def is_only(heading: str, vocabulary: frozenset[str]) -> bool:
    """Tells whether a heading says only this, like "Total points" but not "Total Recall"."""
    known = (vocabulary, _FILLERS, IDENTIFYING, BOOKKEEPING, PERSONAL, _ROLE_WORDS)
    return mentions(heading, vocabulary) and all(
        (word.isdigit() and vocabulary is SUMMARY) or any(word in each for each in known)
        for word in words_of(heading)
    )


def identifies(heading: str) -> bool:
    return is_only(heading, IDENTIFYING) or words_of(heading)[1:] == ("id",)


def is_about_agent(heading: str) -> bool:
    return any(is_only(heading, each) for each in (IDENTIFYING, BOOKKEEPING, PERSONAL))


def speaks_of_ranks(text: str) -> bool:
    plain = folded(text).replace("_", " ")
    return bool(_RANKING.search(plain)) and not _HIGH_IS_BEST.search(plain)


def place_in(text: str, *, is_heading: bool = False) -> int | None:
    """Reads 2 from "Second choice" or "Choice 2"; in a cell, also from "2nd" or "Rank 2"."""
    if is_heading:
        part = re.search(r"\[([^\[\]]{1,40})\]$", text)
        text = part[1] if part and speaks_of_ranks(part[1]) else text
        text = re.sub(r"(?<=[a-z]{4})(?=[0-9])", " ", text)
    words = words_of(text)
    is_choice = mentions(text, CHOOSING) or any(w.endswith(("wahl", "wunsch")) for w in words)
    places = [_PLACE_OF[word] for word in words if word in _PLACE_OF]
    places += [int(match[1]) for word in words if (match := _NUMBERED_PLACE.fullmatch(word))]
    if not places and (is_choice or speaks_of_ranks(text)) and "option" not in words:
        places = [int(word) for word in words if re.fullmatch(r"[0-9]{1,3}", word)]
    is_fit = is_choice or len(words) == 1 or (speaks_of_ranks(text) and len(words) == 2)
    return places[0] if places and is_fit and (is_heading or len(words) <= 2) else None


def role(heading: str) -> str | None:
    """Reads agent, good, value or label from a heading such as "StudentID" or "Item name"."""
    first = re.match(r"[^\W\d_]+", folded(heading))
    if first is None or (re.search(r"[0-9]", heading) and first[0] != "unnamed"):
        return None
    word = first[0]
    stems = (word, word.removesuffix("s"), word.removesuffix("id"), word.removesuffix("name"))
    return next((_ROLE_OF[each] for each in stems if each in _ROLE_OF), None)


def hints_at(heading: str, part: str) -> bool:
    """Tells whether any of its words has this role, as in "id-votant"."""
    return any(role(word) == part for word in words_of(heading))


def stem(heading: str) -> str:
    """Returns what the headings of a series share, as g1 and g2 do, or A and B."""
    return re.sub(r"[0-9]+$", "#", heading) if len(heading) > 1 else "#"


def declaration(heading: str) -> str | None:
    """Tells which of "high" and "low" the heading declares, if either."""
    return _DECLARATIONS.get(re.sub(r"[ _-]", "", heading.casefold()))


def declared_columns(headings: Sequence[str]) -> dict[str, int]:
    """Returns the first column that declares each value; a later one is a good of that name."""
    columns: dict[str, int] = {}
    for index, heading in enumerate(headings):
        if kind := declaration(heading):
            columns.setdefault(kind, index)
    return columns
