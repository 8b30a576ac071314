{$smarty.now} {$smarty.now|date_format:'H:i:s'} {html_select_date display_days=false display_months=false}
