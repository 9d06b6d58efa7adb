from noiseplanner.tests.support.studies import empty_model, model  # noqa: F401
