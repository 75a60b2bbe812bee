import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from fixedgl.state import limits

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = {
    f"{page.name}-{number}": code
    for page in PAGES
    for number, code in enumerate(re.findall(r"^```python\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL), 1)
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_example_runs(name, tmp_path):
    shutil.copy(Path(__file__).with_name("legacy_script.py"), tmp_path / "game.py")
    script = tmp_path / "tests" / "test_example.py"
    script.parent.mkdir()
    script.write_text(EXAMPLES[name])
    runner = ["-m", "pytest", "--gl-update"] if "def test_" in EXAMPLES[name] else []
    done = subprocess.run([sys.executable, *runner, script], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)[#)]", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in PAGES[0].read_text()] == []


def test_every_limit_is_stated():
    text = (ROOT / "docs" / "limits.md").read_text()
    values = {name: value for name, value in vars(limits).items() if name.startswith("MAX_")}
    assert [name for name, value in values.items() if not re.search(rf"(?<![\d,]){value:,}(?!,?\d)", text)] == []


def test_generated_files_are_up_to_date():
    done = subprocess.run([sys.executable, ROOT / "scripts" / "generate.py", "--check"], capture_output=True, text=True)
    assert done.returncode == 0, f"{done.stdout}{done.stderr}run: make generate"
