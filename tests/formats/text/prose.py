"""Prose as people type it, with no Markdown intended. The phrases are model-written."""

STARTS = [
    "3. Oktober", "24. Dezember", "1. Mai", "17. mai er stengt", "1901. Ebben az évben",
    "2) zweiter Stock", "#1 in the county", "# of volumes: 300", "#libraries", "# 12 Mill Lane",
    "> 5000 Bände", ">>Zitat<<", "+ 44 1632 960001", "+44 1632", "-5 °C im Magazin", "*außer sonntags",
    "= 12 m", "____", "* * *", "=", "[1]: Smith 1990", "[Note]: closed", "[2]: https://example.org/a",
    "    Eingerückt", "١. الأول", "１．概要",
]  # fmt: skip
WORDS = [
    "Leser*innen", "Forscher*innen,", "Mitarbeiter_innen", "trans* Personen", "(*1901)",
    "(*1899, †1970)", "3*** hôtel", "5 * 3", "2*3*4", "*.pdf", "MS_12_a", "l`école", "d`art",
    "Hawai`i", "``so''", "`quoted'", "C:\\_data\\*.tif", "\\\\server\\share", "and\\or", "R&D;", "&notes;",
    "AT&T", "<1900", "a<b", "<illegible>", "[1920](approx.)", "[sic](see: note)", "[ca. 1900]", "[a][b]",
    "Oui![1]", "C#", "~300~", "@_mill_", "Name: ___", "https://example.org/a_(b)_c",
    "<https://example.org/*a*/_b_>", "<ask@example.org>", "書庫*1と*2", "図書館", "étudiant·e·s",
    "می\u200cخواهم", "библиотека", "ספרייה", "the library", "Bücherei.",
    "«livres»", "50 %",
]  # fmt: skip


def prose(pick):
    """One or more paragraphs of a few lines."""

    def line():
        return " ".join([pick.choice(STARTS)] * pick.randint(0, 1) + pick.sample(WORDS, pick.randint(0, 4)))

    lines = [line() for _ in range(pick.randint(1, 6))]
    return "\n".join(lines).strip() or "Mill"


def without_spaces(text):
    return "".join(text.split())
