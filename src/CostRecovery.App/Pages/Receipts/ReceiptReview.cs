using System.Globalization;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Workflows.Accounts;

namespace CostRecovery.App.Pages.Receipts;

/// <summary>What a receipt will do, above the button that records it.</summary>
/// <param name="Before">The invoice as it stands without the receipt.</param>
internal sealed record ReceiptReview(ReceiptPreview Preview, OpenInvoice Before)
{
    private const string Accepted = "amount";

    public ExceptionsView Exceptions => new(Preview.Outcome.Exceptions) { IsPreview = true };

    public ConfirmationView Confirmation =>
        new(RecordUrl, $"Record the receipt of {Receipt.Amount.Dollars()}")
        {
            Effects = [.. Effects()],
            Warnings = [.. Question is null ? [] : new[] { Question }, .. Preview.Outcome.Notes],
            Acceptances = Question is null ? [] : [new(Accepted, $"The bank shows {Receipt.Amount.Dollars()}")],
            Hidden = [.. Hidden()],
            Seen = Before.Unpaid.Cents.ToString(CultureInfo.InvariantCulture),
            Help = "After that, only a reversal that a second person approves takes it back.",
        };

    /// <summary>The id stays blank if it was left so, since another receipt may take the next number first.</summary>
    public string TypedId { get; init; } = "";

    private Receipt Receipt => Preview.Receipt;

    private string? Question => ReceiptValidation.QuestionAmount(Receipt.Amount, Before);

    private string RecordUrl =>
        Links.Address(NewReceiptPage.Path, ("invoice", Before.Invoice.Number), ("handler", "Record"));

    /// <summary>Whether the form comes from a review, with any question about its amount answered.</summary>
    public static bool IsAccepted(IFormCollection form, out Money unpaidWhenShown)
    {
        var wasShown = long.TryParse(form[ConfirmationView.SeenField], CultureInfo.InvariantCulture, out var cents);
        unpaidWhenShown = new Money(cents);
        return wasShown && form[ConfirmationView.AcceptField].Contains(Accepted);
    }

    private IEnumerable<(string Name, string Value)> Hidden()
    {
        yield return ("_key", Guid.NewGuid().ToString("N"));
        yield return ("id", TypedId);
        yield return ("date", Receipt.Date.Iso());
        yield return ("amount", $"{Receipt.Amount}");
        if (Question is null)
        {
            yield return (ConfirmationView.AcceptField, Accepted);
        }
    }

    private IEnumerable<string> Effects()
    {
        yield return $"{Receipt.Amount.Dollars()} goes into the {Receipt.Book.Noun()}, dated {Receipt.Date.InWords()}.";
        foreach (var (number, paid, stillOpen) in Preview.Invoices)
        {
            yield return stillOpen == Money.Zero
                ? $"{paid.Dollars()} pays {number}, and leaves nothing open on it."
                : $"{paid.Dollars()} pays part of {number}, and leaves {stillOpen.Dollars()} open on it.";
        }

        if (Preview.Credit > Money.Zero)
        {
            yield return $"{Preview.Credit.Dollars()} is held as the SC's credit, which its next invoice uses.";
        }
    }
}
