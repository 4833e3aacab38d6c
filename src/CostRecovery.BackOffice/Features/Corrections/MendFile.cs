using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Features.Corrections;

namespace CostRecovery.BackOffice.Mending;

/// <summary>A correcting entry's details.</summary>
/// <param name="Mend">
/// As it was posted, or as it would be today. Null once declined, and while it could not be approved.
/// </param>
public sealed record MendFile(ProposedMend Proposal, Decision? Decision, Mend? Mend, string? WhyStale)
{
    public string Status => Decision.StatusOf(Decision);

    public Topic? Subject => CorrectionLinks.SubjectOf(Proposal);

    public Explanation Explain() =>
        new(
            $"{MendTerms.Of(Proposal.Kind).Title}: {Proposal.Number}",
            [
                ("About", $"{Proposal.Subject}, in the {Proposal.Book.Code()} book"),
                ("Reason", Proposal.Reason),
                ("Proposed", $"{Proposal.Recorded.Iso()} by {Proposal.ProposedBy}"),
                ("Status", StatusInFull()),
                .. Postings(),
                .. Payouts(),
            ],
            Mend is null ? [] : [("Workings", Mend.Workings)]
        );

    private string StatusInFull()
    {
        if (Decision is not null)
        {
            return Status + ProposalDecisions.Describe(Decision.Date, Decision.Author, Decision.Reason);
        }

        return WhyStale is null ? Status : $"{Status}, but it cannot be approved: {WhyStale}";
    }

    private IEnumerable<(string Name, string Value)> Postings()
    {
        foreach (var (account, amount) in Mend?.ToEntry().Postings ?? [])
        {
            var side = amount > Money.Zero ? "Debit" : "Credit";
            yield return (side, $"{account.Name} {Money.Abs(amount)}");
        }
    }

    /// <summary>A payout has its number only once it is approved.</summary>
    private IEnumerable<(string Name, string Value)> Payouts()
    {
        if (Mend is null || Decision is null)
        {
            return [];
        }

        var payouts = Mend.Lines.Where(line => line.Payout is not null);
        return payouts.Select(line => ("Paid out", $"{line.Payout} to {line.Sc}"));
    }
}
