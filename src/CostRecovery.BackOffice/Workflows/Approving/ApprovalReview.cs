using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Workflows.Decisions;

namespace CostRecovery.BackOffice.Workflows.Approving;

/// <summary>All that is shown before something is approved.</summary>
public sealed record ApprovalReview(ApprovalItem Item)
{
    /// <summary>Null unless it is a payment run.</summary>
    public PaymentRun? Run { get; init; }

    /// <summary>What a correcting entry would post today. Null for anything else.</summary>
    public Mend? Correction { get; init; }

    /// <summary>Whom it pays, and its warnings.</summary>
    public PaymentReview Payment { get; init; } = PaymentReview.None;

    /// <summary>Why it cannot be approved as it stands. Null if it can.</summary>
    public string? WhyStale { get; init; }

    /// <summary>The record that its approver should also look at, if there is one.</summary>
    public Topic? About { get; init; }

    /// <inheritdoc cref="WaitingItem.WhoCanApprove"/>
    public string WhoApproves { get; init; } = "";

    public bool MayApprove { get; init; }

    public bool MayDecline { get; init; }

    /// <summary>A run and a proposal never change. Their payees, warnings and postings can.</summary>
    public string Fingerprint
    {
        get
        {
            var postings = (Correction?.ToEntry().Postings ?? []).Select(each => $"{each.Account.Name} {each.Amount}");
            return SeenFigures.Fingerprint([Item.Number, Payment.Fingerprint, .. postings]);
        }
    }
}
