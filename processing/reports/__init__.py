"""The report and the print layouts."""
