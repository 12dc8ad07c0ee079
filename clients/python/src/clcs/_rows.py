"""A result's table of constraints, as rows."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from clcs._anchors import Site

if TYPE_CHECKING:
    from clcs._result import Result


def constraint_rows(result: Result) -> list[dict[str, Any]]:
    placements = {placement.constraint_index: placement for placement in result.placements}
    reports = {report.constraint_index: report for report in result.anchors}
    scattered = {motif.constraint_index: motif for motif in result.scattered}
    rows: list[dict[str, Any]] = []
    for index, constraint in enumerate(result.constraints):
        placed, report = placements.get(index), reports.get(index)
        kept = placed is not None or constraint.kind.startswith("exclude")
        reason = "kept" if kept else "dropped"
        x = y = reverse = None
        if report:
            reason, x, y = report.reason, report.x, report.y
            reverse = report.reverse_strand if x or y else None
        elif placed:
            x, y = Site(placed.x_start, placed.x_end, []), Site(placed.y_start, placed.y_end, [])
            reverse = placed.reverse_strand
        if index in scattered:
            reason = f"kept, but {scattered[index].reason}"
        if not result.feasible:
            reason = "clashes" if index in result.conflicting_constraints else None
        pattern = constraint.pattern
        rows.append(
            {
                "constraint_index": index,
                "name": constraint.name,
                "kind": constraint.kind,
                "pattern": " ".join(pattern) if isinstance(pattern, list) else pattern,
                "weight": constraint.weight,
                "kept": kept if result.feasible else None,
                "reason": reason,
                "strand": None if reverse is None else "-" if reverse else "+",
                **_site_columns("x", x, report is not None),
                **_site_columns("y", y, report is not None),
                "cost": result.costs.get(index),
            }
        )
    return rows


def _site_columns(side: str, site: Site | None, anchor: bool) -> dict[str, int | None]:
    """A required substring may be spelled across gaps, so only an anchor has mismatches."""
    distances = [mismatch.from_three_prime_end for mismatch in site.mismatches] if site else []
    return {
        f"{side}_start": site.start if site else None,
        f"{side}_end": site.end if site else None,
        f"{side}_mismatches": len(distances) if site and anchor else None,
        f"{side}_from_three_prime_end": min(distances, default=None),
    }
