"""run.py's set-up, with pip replaced by a list of its calls."""

import pytest

import run


@pytest.fixture
def pip(tmp_path, monkeypatch):
    class Pip(list):
        status = 0

        def __call__(self, *command):
            self.append(command[-1])
            return self.status

    def make_environment(command):
        assert "--clear" not in command
        run.PYTHON.touch()

    for name in ("pyproject.toml", "constraints.txt"):
        (tmp_path / name).write_text("first")
    (tmp_path / ".venv").mkdir()
    monkeypatch.setattr(run, "ROOT", tmp_path)
    monkeypatch.setattr(run, "ENVIRONMENT", tmp_path / ".venv")
    monkeypatch.setattr(run, "PYTHON", tmp_path / ".venv/python")
    monkeypatch.setattr(run.subprocess, "call", make_environment)
    monkeypatch.setattr(run, "call", Pip())
    return run.call


def test_installs_again_only_for_more_extras_or_new_versions(pip):
    for extras in ("", "", "book,test", "book", ""):
        run.install(extras)
    assert pip == [".", ".[book,test]"]
    (run.ROOT / "constraints.txt").write_text("second")
    run.install("")
    assert len(pip) == 3


def test_an_interrupted_install_resumes_with_the_package_that_was_cut_off(pip):
    pip.status = 1
    with pytest.raises(SystemExit, match="same command to resume"):
        run.install("")
    whole, cut = (run.ENVIRONMENT / f"lib/python3/site-packages/{n}.dist-info" for n in "ab")
    for folder in (whole, cut):
        folder.mkdir(parents=True)
    (whole / "INSTALLER").touch()
    pip.status = 0
    run.install("")
    assert len(pip) == 2 and whole.exists() and not cut.exists()


def test_an_unknown_task_installs_nothing(pip):
    with pytest.raises(SystemExit, match="no task 'tset'"):
        run.main(["tset"])
    assert not pip
