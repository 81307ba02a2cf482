import pytest


@pytest.fixture
def checklist():
    def item(number, status, evidence):
        return {
            "id": f"full-integral-steel.{number}",
            "abutment": "A",
            "status": status,
            "requirement": f"Requirement {number}",
            "evidence": evidence,
            "sheet": "06.dxf",
            "at": [10, 20.5],
        }

    return {
        "format": 1,
        "items": [
            item(1, "pass", "measured 30 in"),
            item(2, "manual", "look at the berm"),
            item(3, "n/a", "no utilities") | {"abutment": None, "sheet": None, "at": None},
            item(4, "fail", "reads <script>alert(1)</script> [bold]x[/nothing] \x1b[2J"),
        ],
    }
