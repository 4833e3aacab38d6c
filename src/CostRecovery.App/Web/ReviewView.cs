using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Workflows.Approving;

namespace CostRecovery.App.Web;

/// <summary>What awaits a decision, with Approve and Decline. The inbox and its own page show the same.</summary>
internal sealed record ReviewView(ApprovalReview Review)
{
    /// <summary>Where a decision leads, if not to the item's own page.</summary>
    public string? Then { get; init; }

    /// <summary>False on a page that has said what it does already.</summary>
    public bool ShowsEffect { get; init; } = true;

    public string Number => Review.Item.Number;

    public string DeclineAddress => AddressOf("Decline");

    public string DeclineHelp =>
        Review.Run is null ? "Whoever proposed it sees this." : "A clerk sees this, and can prepare the run again.";

    public ConfirmationView Confirmation
    {
        get
        {
            var ofKind = Review switch
            {
                { Run: { } run } => OfRun(run),
                { Correction: { } correction } => OfCorrection(correction),
                { Item.Topic: PayeesTopic } => OfBankDetails(),
                _ => OfProposal(),
            };
            return ofKind with
            {
                Button = Review.MayApprove ? ofKind.Button : null,
                Effects = ShowsEffect ? ofKind.Effects : [],
                Tables = ShowsEffect ? ofKind.Tables : [],
                Payees = Payment.Payees,
                Warnings = [.. Payment.Shortcomings, .. Payment.Warnings],
                Seen = Review.Fingerprint,
            };
        }
    }

    private PaymentReview Payment => Review.Payment;

    private string Payees => Sentence.Count(Payment.Payees.Count, "payee");

    private string PayButton => $"Approve and pay {Payment.Total.Dollars()} to {Payees}";

    private Figure ToPay => new("To pay", Payment.Total.Dollars(), Note: $"to {Payees}");

    private Figure AtBank =>
        Payment.Bank is { } bank
            ? new("Bank’s latest balance", bank.Amount.Dollars(), Note: $"on {bank.Date.InWords()}")
            : new("Bank’s latest balance", "No statement");

    private ConfirmationView OfRun(PaymentRun run)
    {
        var page = Links.To(Review.Item.Topic);
        var leftOut = run.Unconfirmed is { } unconfirmed ? $"without {unconfirmed.Dollars()} unconfirmed" : null;
        var rest = run.Total < run.Owed ? $"{(run.Owed - run.Total).Dollars()} waits for a later run" : "paid in full";
        return new ConfirmationView(page, PayButton)
        {
            Figures =
            [
                ToPay,
                new("Owed", run.Owed.Dollars(), $"{page}#claims", rest),
                new("Funds in the ledger", run.Funds.Dollars(), $"{page}#workings", leftOut),
                AtBank,
            ],
            Help = "The payments are dated today, and cannot be undone. The payment file comes next.",
        };
    }

    private ConfirmationView OfCorrection(Mend correction)
    {
        var paysOut = Payment.Payees.Count > 0;
        var entry = correction.ToEntry();
        var debits = entry.Postings.Sum(posting => Money.Max(posting.Amount, Money.Zero));
        var post = debits == Money.Zero ? "Approve and post it" : $"Approve and post it, for {debits.Dollars()}";
        return new ConfirmationView(AddressOf("Approve"), paysOut ? PayButton : post)
        {
            Figures = paysOut ? [ToPay, AtBank] : [],
            Effects = [$"{correction.Description}."],
            Tables = entry.Postings.Count > 0 ? [GridView.OfPostings(entry)] : [],
            Help = $"It is dated {correction.Date.InWords()}. Only another correcting entry changes it.",
        };
    }

    private ConfirmationView OfBankDetails() =>
        new(AddressOf("Approve"), "Approve these details")
        {
            Effects = Review.Item.Changes,
            Help = "Confirm them with the payee first, by a contact that you already had.",
        };

    private ConfirmationView OfProposal()
    {
        var title = Review.Item.Title;
        return new ConfirmationView(AddressOf("Approve"), $"Approve and {char.ToLowerInvariant(title[0])}{title[1..]}")
        {
            Effects = Review.Item.Changes,
            Help = "It takes effect at once.",
        };
    }

    private string AddressOf(string handler)
    {
        var number = Review.Item.Topic is PayeesTopic ? Number : null;
        return Links.Address(Links.To(Review.Item.Topic), ("number", number), ("handler", handler), ("then", Then));
    }
}
