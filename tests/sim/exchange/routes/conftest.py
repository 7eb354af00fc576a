from support.routes import importer_fixture

__all__ = ["importer_fixture"]
