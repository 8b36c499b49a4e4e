"""The JSON report. Other programs rely on its keys, so they do not change."""

import json

from ctxbase.doctests.verdicts import Status, Verdict


def json_report(verdicts: list[Verdict]) -> str:
    claims = [
        {
            "file": verdict.file,
            "line": verdict.line,
            "entry": verdict.entry,
            "code": verdict.code,
            "expected": verdict.expected,
            "actual": verdict.finding.actual,
            "status": verdict.status,
            "reason": verdict.reason,
        }
        for verdict in verdicts
    ]
    summary = {status: sum(verdict.status is status for verdict in verdicts) for status in Status}
    # ASCII only, so that no control character of any code page reaches a terminal.
    return json.dumps({"claims": claims, "summary": summary}, indent=2, ensure_ascii=True) + "\n"
