using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Features.ReferenceData;

/// <summary>The holidays and the tariff in force.</summary>
internal static class ReferenceReports
{
    public static Report Holidays =>
        Of(
                "holidays",
                "The days that are not business days, from the settings and the holidays table",
                Filters.None,
                HolidayRows,
                r => r.Form,
                (Naming("name"), r => r.Holiday.Name),
                ("rule", r => r.Holiday.Rule),
                ("next", r => r.Next)
            )
            .For(Who.AnyUser);

    public static Report Tariff =>
        Of(
                "tariff",
                "The dated tariff parameters, as the editions and any orders set them",
                Filters.None,
                ParameterRows,
                ("parameter", r => r.Parameter.Name),
                ("effective", r => r.Effective),
                ("value", r => decimal.Round(r.Value.ToDecimal(), r.Parameter.Decimals)),
                ("unit", r => r.Parameter.Unit),
                ("set_by", r => r.ByOrder ? "order" : "edition"),
                ("section", r => r.Parameter.Section)
            )
            .For(Who.AnyUser);

    private static IEnumerable<HolidayRow> HolidayRows(ReportScope scope)
    {
        var year = new DateInterval(scope.Day, scope.Day.PlusYears(1));
        LocalDate? NextOf(Holiday holiday) => year.Where(holiday.IsObservedOn).Cast<LocalDate?>().FirstOrDefault();

        var areControlsOn = scope.Db.ControlsAreOn();
        Topic FormOf(Holiday holiday) =>
            areControlsOn
                ? new SettingsTopic(SettingGroup.Calendar)
                : new RowTopic("holidays", new Dictionary<string, string> { ["name"] = holiday.Name });

        var holidays = scope.Office.CalendarIn(scope.Db).Holidays;
        return holidays.Select(each => new HolidayRow(each, NextOf(each), FormOf(each))).OrderBy(row => row.Next);
    }

    private static IEnumerable<ParameterRow> ParameterRows(ReportScope scope)
    {
        var tariff = new Tariff(scope.Db.TariffOrders);
        foreach (var parameter in Parameter.All)
        {
            foreach (var (from, value, byOrder) in tariff.History(parameter))
            {
                LocalDate? effective = from == LocalDate.MinIsoValue ? null : from;
                yield return new ParameterRow(parameter, effective, value, byOrder);
            }
        }
    }

    /// <param name="Next">Null if it does not fall within a year.</param>
    private sealed record HolidayRow(Holiday Holiday, LocalDate? Next, Topic Form);

    /// <param name="Effective">Null for a value that holds from the beginning.</param>
    private sealed record ParameterRow(Parameter Parameter, LocalDate? Effective, Quantity Value, bool ByOrder);
}
