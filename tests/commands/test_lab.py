from hxlib import cli


def test_a_changed_notebook_is_kept_and_a_missing_one_comes_back(tmp_path, capsys):
    assert cli.main(["lab", str(tmp_path), "--no-start"]) == 0
    changed, missing, *_ = sorted(tmp_path.iterdir())
    original = missing.read_bytes()
    changed.write_text("my notes")
    missing.unlink()
    assert cli.main(["lab", str(tmp_path), "--no-start"]) == 0
    assert changed.read_text() == "my notes"
    assert missing.read_bytes() == original
    assert f"{changed.name}: kept yours" in capsys.readouterr().out


def test_a_file_in_place_of_the_folder_is_refused(tmp_path, capsys):
    (tmp_path / "notes").write_text("mine")
    assert cli.main(["lab", str(tmp_path / "notes"), "--no-start"]) != 0
    assert "Cannot copy the notebooks" in capsys.readouterr().err
    assert (tmp_path / "notes").read_text() == "mine"
