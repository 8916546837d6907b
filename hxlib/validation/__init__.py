"""Published values beside ours: the one list behind the validation page and its tests."""

__all__: list[str] = []
