namespace CostRecovery.BackOffice.Workflows.Verifying;

/// <summary>What must hold between revised rates, their correcting entries, and the months' billings.</summary>
internal static class RevisedRateCheck
{
    public static IEnumerable<string> Faults(BooksContext db, Book book, List<RevisedRate> revisions, Mends corrections)
    {
        var entries = corrections.All.Where(entry => entry.Kind is MendKind.ReplaceRate or MendKind.CorrectRate);
        var unpaired = entries.Select(entry => entry.Number).ToHashSet();
        unpaired.SymmetricExceptWith(revisions.Select(revision => revision.Number));
        foreach (var number in unpaired.Order(StringComparer.Ordinal))
        {
            yield return $"{number} lacks its revised rate, or that rate its approval";
        }

        var replacements = revisions.Where(revision => revision.ReplacesNotice);
        foreach (var ofMonth in replacements.GroupBy(revision => revision.Month))
        {
            var month = ofMonth.Key;
            var latest = ofMonth.OrderBy(each => each.Date).ThenBy(each => each.Number, StringComparer.Ordinal).Last();
            if (PaymentsCalendar.IsTooLateForNotice(month, latest.Date))
            {
                yield return $"{latest.Number} replaced the rate for {month.Iso()} with too little notice";
            }

            var billing = db.Steps.SingleOrDefault(step =>
                step.Book == book && step.Kind == StepKind.Billing && step.Month == month
            );

            // After a trust's last month, a billing only lends its name to the leftovers.
            var isCharged = corrections.WindUp is not { } windUp || month <= Values.Month(windUp.Subject);
            if (isCharged && billing is not null && billing.Rate != latest.Rate)
            {
                yield return $"{month.Iso()} was billed at {billing.Rate}, but {latest.Number} published {latest.Rate}";
            }
        }
    }
}
