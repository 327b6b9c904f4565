"""The item analysis as a printed document."""

from collections.abc import Iterator, Sequence

from qbank.errors import named
from qbank.figures import bar_chart
from qbank.markup import escape
from qbank.outcomes.items.analysis import Analysis, SetComparison, Spread
from qbank.outcomes.items.questions import EASY, HARD, LEAST_DISCRIMINATION, ItemFigures
from qbank.outcomes.text import counted, figures_table, fixed, short
from qbank.papers.record import Exam
from qbank.render.document import Block, Document, Group, Heading, Paragraph, Picture
from qbank.render.layouts.head import exam_letterhead, running_foot

UNDEFINED = "undefined"
_GOOD_ALPHA = 0.7
_SMALL_CLASS = 30
_MOST_SLIPS = 12
_MOST_BARS = 20
_STATUSES = {
    "absent": "absent",
    "incomplete": "not fully marked",
    "review": "awaiting review",
    "no row": "without a row of responses",
}


def fault_notices(analysis: Analysis) -> list[str]:
    return [
        f"{item.name} may be faulty: {item.possible_fault}. Check its wording and its key."
        for item in analysis.items
        if item.possible_fault
    ]


def set_verdict(comparison: SetComparison) -> str:
    if comparison.p_value is None:
        return "Every script has the same total, so no set was harder."
    if comparison.harder:
        return (
            f"Set {comparison.harder} was harder, unless weaker students sat it: the means differ by more than chance "
            f"would explain (p\u00a0=\u00a0{comparison.p_value:.3f})."
        )
    return (
        "No set is shown to be harder: the means differ no more than chance allows "
        f"(p\u00a0=\u00a0{comparison.p_value:.2f})."
    )


def analysis_document(analysis: Analysis, exam: Exam, name: str) -> Document:
    blocks = [exam_letterhead(exam, None, "Item Analysis"), *_blocks(analysis)]
    return Document(name, blocks, footer=running_foot(exam, "Item analysis"))


def _blocks(analysis: Analysis) -> Iterator[Block]:
    left_out = [f"Left out as {_STATUSES[key]}: {escape(named(rolls))}." for key, rolls in analysis.left_out.items()]
    if not analysis.spread:
        yield " ".join(["No script is complete, so there is nothing to analyse yet.", *left_out])
        return
    caution = ["With so few, read every figure as a hint."] if analysis.students < _SMALL_CLASS else []
    yield " ".join([f"This rests on {counted(analysis.students, 'complete script')}.", *caution, *left_out])
    if faults := fault_notices(analysis):
        yield Heading("Questions to check", 2)
        yield "\n".join(f"- {escape(fault)}" for fault in faults)
    yield from _spread_blocks(analysis, analysis.spread)
    yield from _question_blocks(analysis.items)
    if comparison := analysis.set_comparison:
        rows = [[one.set, str(one.students), fixed(one.mean)] for one in comparison.sets]
        yield Group([Heading("Sets", 2), set_verdict(comparison), figures_table(["Set", "Scripts", "Mean"], rows)])
    yield from _slip_blocks(analysis)
    yield from _option_blocks(analysis.items)


def _spread_blocks(analysis: Analysis, spread: Spread) -> Iterator[Block]:
    figures = {
        "Out of": analysis.maximum,
        "Mean": spread.mean,
        "Standard deviation": spread.standard_deviation,
        "Lowest": spread.lowest,
        "Lower quartile": spread.lower_quartile,
        "Median": spread.median,
        "Upper quartile": spread.upper_quartile,
        "Highest": spread.highest,
    }
    yield Heading("Spread of marks", 2)
    yield figures_table(list(figures), [[UNDEFINED if value is None else short(value) for value in figures.values()]])
    bands = [band.replace("-", "–") for band in spread.bands]
    title = "Students, by their percentage of the marks"
    yield Picture(bar_chart(bands, {"Students": list(spread.bands.values())}, title, top=5, width=165, height=48))
    if analysis.alpha is None:
        yield f"**Cronbach's alpha is {UNDEFINED}:** it needs two questions, and totals that differ."
    else:
        yield (
            f"**Cronbach's alpha is {fixed(analysis.alpha)}** over {analysis.alpha_items} questions, each choice being "
            f"merged into one. Aim for {_GOOD_ALPHA} or more; a paper of few questions often falls below that."
        )


def _question_blocks(items: Sequence[ItemFigures]) -> Iterator[Block]:
    yield Heading("Questions", 2)
    yield Paragraph(
        f"Facility is the mean mark over the maximum; aim for {HARD} to {EASY}. Discrimination is the correlation with "
        "the rest of the paper, and the gap is the facility in the best 27 % less that in the weakest 27 %; aim for "
        f"{LEAST_DISCRIMINATION} or more. One of a choice is judged by the students who took it.",
        size="small",
    )
    rows = [
        [
            item.name.removeprefix("Q"),
            escape(item.title) if item.item else f"**{item.title}**",
            item.co,
            str(item.students),
            *(
                fixed(value, missing=UNDEFINED if item.students else "–")
                for value in (item.facility, item.discrimination, item.upper_lower)
            ),
            ", ".join(filter(None, (item.remark, item.possible_fault and "**possible fault**"))),
        ]
        for item in items
    ]
    head = ["No.", "Subject", "CO", "Scripts", "Facility", "Discrim.", "Gap", "Remark"]
    yield figures_table(head, rows, [1, 4.2, 0.9, 1.1, 1.2, 1.4, 1.4, 2.2])
    for set_name in dict.fromkeys(item.set for item in items):
        whole = [item for item in items if item.set == set_name and item.students and item.label[1:].isdigit()]
        for start in range(0, len(whole), _MOST_BARS):
            yield _question_chart(whole[start : start + _MOST_BARS], set_name)


def _question_chart(items: Sequence[ItemFigures], set_name: str) -> Picture:
    series = {"Facility": [item.facility for item in items], "Discrimination": [item.discrimination for item in items]}
    chart = bar_chart(
        [item.label.removeprefix("Q") for item in items],
        series,
        f"By question, in set {set_name}" if set_name else "By question",
        target=LEAST_DISCRIMINATION,
        target_text="Least discrimination aimed for",
        top=1,
        width=165,
    )
    return Picture(chart)


def _slip_blocks(analysis: Analysis) -> Iterator[Block]:
    yield Heading("Commonest slips", 2)
    if not analysis.slips:
        yield "No wrong answer matched a known slip."
        return
    titles = {item.item: item.title for item in analysis.items}
    rows = [
        [slip.label.removeprefix("Q"), escape(titles[slip.item]), escape(slip.slip), str(slip.students)]
        for slip in analysis.slips[:_MOST_SLIPS]
    ]
    yield figures_table(["No.", "Subject", "Slip", "Students"], rows, [1, 4.5, 6, 1.3])


def _option_blocks(items: Sequence[ItemFigures]) -> Iterator[Block]:
    rows = [
        [
            "" if at else item.name.removeprefix("Q"),
            f"**{escape(option.text)}**" if option.right else escape(option.text),
            str(option.chosen),
            f"{100 * option.chosen / item.students:.0f}",
            f"{option.percent_of_best:.0f}",
        ]
        for item in items
        for at, option in enumerate(item.options)
    ]
    if rows:
        yield Heading("Choice of options", 2)
        head = ["No.", "Option (the key is in bold)", "Students", "% of all", "% of the best"]
        yield figures_table(head, rows, [1, 7, 1.3, 1.3, 1.8])
