using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

/// <summary>A payment file has whole account numbers, so only Finance gets one.</summary>
[Allow(Roles.Finance)]
internal sealed class PaymentFilePage(
    PaymentFiles paymentFiles,
    EffectiveDates dates,
    PaymentStages stages,
    PaymentReviews reviews
) : OfficePage
{
    private static readonly Column<PaymentFormat> Format = Columns.Required(
        "format",
        Values.Choice<PaymentFormat>,
        "The one that your bank takes. Only pain.001 can order a wire"
    );
    private static readonly Column<LocalDate?> Effective = Columns.Optional("effective_date", Values.Date, "");

    private PaymentReview review = PaymentReview.None;
    private IReadOnlyList<Redirection> redirections = [];
    private LocalDate nextBankingDay;
    private Dictionary<PaymentFile, string?> lateFiles = [];

    public string Number => Request.Text("number")?.ToUpperInvariant() ?? "";

    /// <summary>Null unless it is approved, and pays something out.</summary>
    public BatchDetails? Batch { get; private set; }

    /// <summary>The newest first.</summary>
    public IEnumerable<FileStanding> Written => (Batch?.Files ?? []).OrderByDescending(each => each.File.Round);

    /// <summary>Whether a file would be a new one, and not another format of one that is live.</summary>
    public bool NeedsFile => Batch is null || Batch.Progress.NextRound is not null;

    public bool IsMarked =>
        Written.Any(file => file.Mark is not null)
        || Batch?.Progress.Payments.Any(payment => payment.MarkWithoutFile is not null) == true;

    public IReadOnlyList<PaymentFormat> UnwrittenFormats => Batch?.FormatsToWrite ?? Enum.GetValues<PaymentFormat>();

    public string Unfiled => $"{Sentence.Count(review.Payees.Count, "payment")} for {review.Total.Dollars()}";

    public ConfirmationView NewFile =>
        new(Address, WriteButton)
        {
            Payees = review.Payees,
            Warnings = [.. review.Shortcomings, .. redirections.Select(each => $"{each}"), .. review.Warnings],
            Acceptances = [.. redirections.Select(AcceptanceOf)],
            Fields = [FormatField, EffectiveField],
            Seen = review.Fingerprint,
            Help = "Its accounts and date are then fixed. It takes two people to void it.",
        };

    public bool LacksBankDetails => review.Payees.Any(payee => payee.Account is null);

    private string? WriteButton =>
        review.Payees.Count switch
        {
            _ when LacksBankDetails => null,
            0 => "Write the file",
            _ => $"Write the file of {Unfiled}",
        };

    private FieldView FormatField =>
        Field(Format) with
        {
            Options = [.. UnwrittenFormats.Select(format => (format.Code(), format.Label()))],
        };

    private FieldView EffectiveField =>
        Field(Effective) with
        {
            Help = $"The banking day on which it pays. Blank: the next, {nextBankingDay.InWords()}",
        };

    public FieldView WhyNotSentField => Field(PaymentStages.WhyNotSent);

    private string Address => Links.To(new PaymentFileTopic(Number));

    public string? WhyTooLate(FileStanding file) => lateFiles.GetValueOrDefault(file.File);

    [DoneBy(Roles.Finance)]
    public IActionResult OnPost()
    {
        var effective = new TypedValues(Texts).Only(Effective);
        string[] accepted = [.. Request.Form[ConfirmationView.AcceptField].OfType<string>()];
        var request = new PaymentFileRequest(Number, ChosenFormat(), accepted, effective, Seen);
        var notes = paymentFiles.Write(request, Actor.Name).Notes.Select(Prose.Of);
        return RedirectTo(Address, ["The file is ready to download.", .. notes]);
    }

    [DoneBy(Roles.Finance)]
    public IActionResult OnPostDownload()
    {
        var file = paymentFiles.Download(Number, ChosenFormat(), Actor.Name).File;
        return File(file.Content, "application/octet-stream", file.Name);
    }

    [DoneBy(Roles.Finance)]
    public IActionResult OnPostSent() =>
        RedirectTo(Address, stages.MarkSent(Number, ChosenFormat(), Actor.Name).Select(Prose.Of));

    [DoneBy(Roles.Finance)]
    public IActionResult OnPostSentWithoutFile() => RedirectTo(Address, stages.MarkSentWithoutFile(Number, Actor.Name));

    [DoneBy(Roles.Finance)]
    public IActionResult OnPostUnsent()
    {
        var reason = new TypedValues(Texts).Only(PaymentStages.WhyNotSent);
        return RedirectTo(Address, stages.MarkNotSent(Number, Actor.Name, reason));
    }

    internal override void LoadView()
    {
        Batch = stages.Open(Number);
        Texts.TryAdd(Format.Name, paymentFiles.LastFormat?.Code() ?? "");
        review = reviews.OfNewFile(Number);
        redirections = paymentFiles.Redirections(Number);
        nextBankingDay = dates.Next;
        var unsent = Written.Where(each => each.Stage == PaymentStage.FileWritten).Select(each => each.File);
        lateFiles = unsent.ToDictionary(file => file, dates.WhyTooLate);
    }

    private static Acceptance AcceptanceOf(Redirection redirection) =>
        new(redirection.Now.Number, $"I have confirmed the new details with {redirection.Now.Sc}");

    private PaymentFormat ChosenFormat() => new TypedValues(Texts).Only(Format);
}
