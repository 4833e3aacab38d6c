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
                scope =>
                {
                    var year = new DateInterval(scope.Day, scope.Day.PlusYears(1));
                    return scope
                        .Office.CalendarIn(scope.Db)
                        .Holidays.Select(holiday =>
                            (
                                Holiday: holiday,
                                Next: year.Where(holiday.IsObservedOn).Cast<LocalDate?>().FirstOrDefault()
                            )
                        )
                        .OrderBy(r => r.Next);
                },
                r => new RowTopic("holidays", new Dictionary<string, string> { ["name"] = r.Holiday.Name }),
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
                scope =>
                {
                    var tariff = new Tariff(scope.Db.TariffOrders);
                    return Parameter.All.SelectMany(parameter =>
                        tariff
                            .History(parameter)
                            .Select(value => (Parameter: parameter, value.From, value.Value, value.ByOrder))
                    );
                },
                ("parameter", r => r.Parameter.Name),
                ("effective", r => r.From == LocalDate.MinIsoValue ? null : (LocalDate?)r.From),
                ("value", r => decimal.Round(r.Value.ToDecimal(), r.Parameter.Decimals)),
                ("unit", r => r.Parameter.Unit),
                ("set_by", r => r.ByOrder ? "order" : "edition"),
                ("section", r => r.Parameter.Section)
            )
            .For(Who.AnyUser);
}
