namespace CostRecovery.Core.Calendar;

public static class HolidayValidation
{
    public static Fault? CheckCount(int holidays) =>
        holidays > Holiday.Most
            ? new(nameof(HolidayChange.Name), $"the table would list more than {Holiday.Most} holidays")
            : null;
}
