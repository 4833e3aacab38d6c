using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Claims;

[Allow(Who.Senders)]
internal sealed class NewPage(Office office, FormDesk forms) : OfficePage
{
    public Trust Trust => Table.ClaimsOf!;

    public Judgement? Preview { get; private set; }

    public List<string> Notes { get; } = [];

    /// <summary>What the sender was shown. If the outcome differs later, it is shown again and not sent.</summary>
    public string Fingerprint => $"{Preview?.Payable} {Preview?.Rejection} {Preview?.HeldFor}";

    public string Lead =>
        IsEmissions
            ? "Claims an air district's fees, in the share that ISO Dispatch instructions caused "
                + $"(tariff section {Trust.Sections.Submission})."
            : "Claims the fuel of one start that the ISO instructed "
                + $"(tariff section {Trust.Sections.Submission}). Times are Pacific.";

    public IEnumerable<FieldView> Fields =>
        Table.ColumnsFor(Actor).Where(column => column.Name is not ("id" or "verified")).Select(FieldOf);

    public FieldView IdField =>
        Field(Table.Key[0], "Your own id", "Blank: it gets the next number") with
        {
            IsOptional = true,
        };

    public IReadOnlyList<FileFieldView> FileFields =>
        IsEmissions
            ? [FileField("files", "Statement files", "The district’s statement, as it sent it.")]
            : [PortfolioField, FileField("files", "Other evidence", "Such as a fuel meter’s log.")];

    private Table Table => Tables.OfClaims(Request.Trust());

    private bool IsEmissions => Trust.Book == Book.Emissions;

    private FileFieldView PortfolioField =>
        FileField(
            "portfolio",
            "Gas portfolio",
            "Needed for a price above the proxy, unless the month is filed already: "
                + "a CSV with id, owner, date, mmbtu and price."
        );

    private Submission Claim =>
        Submission with
        {
            Attachments = Uploads.In("files"),
            Portfolio = Uploads.In("portfolio"),
        };

    public static IReadOnlyList<Figure> FiguresOf(Judgement claim)
    {
        var payable = claim.HeldFor is null ? claim.Payable.Dollars() : "Not known yet";
        return [new("Payable", payable, Note: "It is not sent yet.")];
    }

    [DoneBy(Who.Senders)]
    public void OnPost()
    {
        LoadPreview();
        if (Preview is null)
        {
            throw TypedValues.Mistake("id", "belongs to a claim with these figures that is decided already");
        }
    }

    [DoneBy(Who.Senders)]
    public IActionResult OnPostSend()
    {
        LoadPreview();
        if (Preview is not null && Request.Form["_seen"] != Fingerprint)
        {
            Notes.Add(
                "The outcome has changed since it was worked out, so it was not sent. Check it, and send it again."
            );
            return Page();
        }

        var id = forms.Enter(Table, Claim).Id;
        return RedirectTo(Links.To(new ClaimTopic(Trust.Book, id)), $"Claim {id} is sent.");
    }

    internal override void Load() => Texts["submitted"] = office.WorkingDay.Iso();

    /// <summary>There is none if there is no open claim to show, as when the form was sent a moment ago.</summary>
    private void LoadPreview()
    {
        var outcome = forms.Enter(Table, Claim, isTrial: true).Outcome;
        Preview = outcome.Claims is [var claim] ? claim : null;
        Notes.AddRange(outcome.Notes);
        Notes.AddRange(
            outcome
                .Exceptions.SelectMany(step => step.Findings)
                .Where(item => item.Subject == Preview?.Claim)
                .Select(item => item.Detail)
        );
        if (Preview is { Rejection: not null })
        {
            Notes.Insert(0, $"It would be rejected: {Preview.Why}.");
        }
        else if (Preview is { Book: Book.Emissions } && Claim.Attachments.Count == 0)
        {
            Notes.Add("No statement is attached. The ISO needs to see it before it verifies the claim.");
        }
    }

    /// <summary>A file may leave the evidence or the instruction blank, but the form asks for them.</summary>
    private FieldView FieldOf(Column column)
    {
        var help = column.Name switch
        {
            "unit" => "",
            "evidence" => "The statement's reference. Without one, the claim is rejected",
            _ => column.Help,
        };
        var isOptional = column.IsOptional && column.Name is not ("evidence" or "instruction_at");
        return Field(column, help: help) with { IsOptional = isOptional };
    }
}
