import os

import pytest

from tests.browser.calculators.forms import Form


@pytest.fixture(scope="session")
def page_of(tmp_path_factory):
    """The address of a calculator's stand-alone page, which is written once for all workers."""
    own = tmp_path_factory.mktemp("calculators")
    is_worker = "PYTEST_XDIST_WORKER" in os.environ
    shared = tmp_path_factory.getbasetemp().parent if is_worker else own

    def address(calculator):
        if not (path := shared / f"{calculator.name}.html").exists():
            calculator.to_html(own / "page")
            (own / "page").replace(path)
        return path.as_uri()

    return address


@pytest.fixture
def open_calculator(page_of, visit):
    return lambda calculator, **options: Form(visit(page_of(calculator), **options))
