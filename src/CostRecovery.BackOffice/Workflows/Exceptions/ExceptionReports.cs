using static CostRecovery.BackOffice.Reporting.Report;

namespace CostRecovery.BackOffice.Workflows.Exceptions;

internal static class ExceptionReports
{
    public static Report Exceptions =>
        Of(
                "exceptions",
                "Figures that a careful clerk would question, in steps that are done and steps still to do",
                Filters.Book | Filters.Sc | Filters.Month,
                Rows,
                ("book", r => r.Item.Book),
                ("step", r => r.Item.Step.Code()),
                ("month", r => r.Item.Month),
                ("code", r => r.Item.Code.Code()),
                ("sc", r => r.Item.Sc),
                ("detail", r => r.Item.Detail),
                ("status", r => r.Status.Code()),
                ("subject", r => Cell.Of(r.Item.Subject, TopicOf(r.Item))),
                ("done", r => r.IsDone ? "yes" : "no"),
                ("deadline", r => r.Deadline),
                ("release", r => r.Release is null ? default : Cell.Of(r.Release, new ProposalTopic(r.Release)))
            )
            .For(Who.Staff);

    private static IEnumerable<ExceptionStanding> Rows(ReportScope scope) =>
        new ExceptionQueries(scope.Db, scope.Office)
            .All()
            .Where(each => scope.Filter.Has(each.Item.Book) && scope.Filter.Has(each.Item.Month))
            .Where(each => scope.Filter.HasParty(each.Item.Sc, owner: null))
            .OrderBy(each => each.Item.Book)
            .ThenBy(each => each.Item.Month)
            .ThenBy(each => each.Item.Step)
            .ThenBy(each => each.Item.Sc, StringComparer.Ordinal)
            .ThenBy(each => each.Item.Subject, StringComparer.Ordinal)
            .ThenBy(each => each.Item.Code);

    private static Topic? TopicOf(ExceptionItem item) =>
        item.Step switch
        {
            ExceptionStep.Verification => new ClaimTopic(item.Book, item.Subject),
            ExceptionStep.Receipt => new EntryTopic(item.Book, new Source(SourceKind.Receipt, item.Subject)),
            _ => null,
        };
}
