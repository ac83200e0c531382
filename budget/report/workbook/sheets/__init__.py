"""What each sheet of a workbook shows."""
