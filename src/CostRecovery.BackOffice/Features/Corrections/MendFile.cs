using CostRecovery.BackOffice.Explaining;

namespace CostRecovery.BackOffice.Mending;

/// <param name="Mend">As it was posted, or as it would be today. Null once declined, and while it could not be approved.</param>
public sealed record MendFile(ProposedMend Proposal, Decision? Decision, Mend? Mend, string? WhyStale)
{
    public string Status => Decision.StatusOf(Decision);

    public Topic? Subject => MendDesk.SubjectOf(Proposal);

    public Explanation Explain() =>
        new(
            $"{MendTerms.Of(Proposal.Kind).Title}: {Proposal.Number}",
            [
                ("About", $"{Proposal.Subject}, in the {Proposal.Book.Code()} book"),
                ("Reason", Proposal.Reason),
                ("Proposed", $"{Proposal.Recorded.Iso()} by {Proposal.ProposedBy}"),
                (
                    "Status",
                    Status
                        + (
                            Decision is null
                                ? WhyStale is null
                                    ? ""
                                    : $", but it cannot be approved: {WhyStale}"
                                : $" on {Decision.Date.Iso()} by {Decision.Author}{(Decision.Reason.Length > 0 ? $" ({Decision.Reason})" : "")}"
                        )
                ),
                .. Mend?.ToEntry()
                    .Postings.Select(posting =>
                        (
                            posting.Amount > Money.Zero ? "Debit" : "Credit",
                            $"{posting.Account.Name} {Money.Abs(posting.Amount)}"
                        )
                    )
                    ?? [],
                .. Mend?.Lines.Where(line => line.Payout is not null && Decision is not null)
                    .Select(line => ("Paid out", $"{line.Payout} to {line.Sc}"))
                    ?? [],
            ],
            Mend is null ? [] : [("Workings", Mend.Workings)]
        );
}
