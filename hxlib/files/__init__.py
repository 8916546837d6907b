"""What users bring and take away: tables, weather files and reports. No physics."""
