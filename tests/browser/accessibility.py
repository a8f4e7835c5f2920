"""axe-core, run on beamkit's widgets."""

from axe_playwright_python.sync_playwright import Axe


def serious_violations(page):
    found = Axe().run(page, context=".beamkit-panel").response["violations"]
    return [
        f"{rule['id']}: {node['html'][:200]} {node.get('failureSummary', '')}"
        for rule in found
        if rule["impact"] in ("serious", "critical")
        for node in rule["nodes"]
    ]
