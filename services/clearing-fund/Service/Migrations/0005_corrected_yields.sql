-- A completed back-test keeps its risk for a time, so that a corrected yield can correct its loss.
alter table margin_backtests drop constraint margin_backtests_check, add check (risk is not null or loss is not null);
