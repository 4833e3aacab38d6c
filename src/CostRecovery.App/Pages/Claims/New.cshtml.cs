using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Workflows.SendingClaims;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Claims;

[Allow(Who.Senders)]
internal sealed class NewPage(Office office, FormDesk forms, ClaimDraftService drafts, ClaimCopies copies) : OfficePage
{
    public const string DraftField = "_draft";
    public const string SavedPrefix = "_saved_";
    public const string CopyOfField = ClaimCopies.CopyOf;

    private IReadOnlyList<string> unchanged = [];

    /// <summary>The id under which the form is saved, or would be.</summary>
    public string DraftId { get; private set; } = "";

    /// <summary>Null until the form is saved.</summary>
    public DraftDetails? Draft { get; private set; }

    /// <summary>Null unless the form is blank, so that no link throws away what was typed.</summary>
    public CopiesView? Copies { get; private set; }

    public string? CopyOf => IsFilled(CopyOfField) ? Texts[CopyOfField] : null;

    /// <summary>Where the form's texts came from, if not from the user just now.</summary>
    public string? Origin =>
        this switch
        {
            { Draft: { Draft.SentAs: null } draft } =>
                $"This is a draft. {DraftsPage.SavedBy(draft)} It has no place in the queue until you send it.",
            { CopyOf: { } id, IsEmissions: true } => $"Copied from claim {id}, for the month after it. "
                + "Put in the new figures, and add the new statement's reference and files.",
            { CopyOf: { } id } =>
                $"Copied from claim {id}. Put in this start's times and fuel, and any price and files.",
            _ when Request.Text("again") is { } id =>
                $"Filled in from claim {id}. Put it right, attach its files again, and send it as a new claim.",
            _ => null,
        };

    public Trust Trust => Table.ClaimsOf!;

    public Judgement? Preview { get; private set; }

    public List<string> Notes { get; } = [];

    /// <summary>What the sender was shown. If the outcome differs later, it is shown again and not sent.</summary>
    public string Fingerprint =>
        $"{Preview?.Payable} {Preview?.Rejection} {Preview?.HeldFor}{string.Concat(unchanged)}";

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

    private bool IsPosted => HttpMethods.IsPost(Request.Method);

    private Submission Claim =>
        field ??= Submission with
        {
            Attachments = FilesIn(ClaimDraftService.FilesField),
            Portfolio = FilesIn(ClaimDraftService.PortfolioField),
        };

    public static IReadOnlyList<Figure> FiguresOf(Judgement claim)
    {
        var payable = claim.HeldFor is null ? claim.Payable.Dollars() : "Not known yet";
        return [new("Payable", payable, Note: "It is not sent yet.")];
    }

    public IReadOnlyList<DraftFileName> SavedIn(string field) =>
        [.. Draft?.Files.Where(file => file.Field == field) ?? []];

    /// <summary>A saved file stays unless its box is cleared, or a file of the same name is chosen.</summary>
    public bool IsKept(DraftFileName file)
    {
        var isTicked = !IsPosted || Request.Form[SavedPrefix + file.Field].Contains(file.Sha256);
        return isTicked && !Uploads.In(file.Field).Any(chosen => chosen.Name == file.Name);
    }

    public IActionResult OnGet()
    {
        if (Draft?.Draft.SentAs is { } sent)
        {
            return AlreadySent(sent);
        }

        var given = TextsAskedFor();
        foreach (var (name, text) in given)
        {
            Texts[name] = text;
        }

        if (given.Count == 0 && !Actor.IsStaff)
        {
            Copies = new CopiesView(Trust, copies.Latest(Actor, Trust.Book));
        }

        return Page();
    }

    [DoneBy(Who.Senders)]
    public IActionResult OnPost()
    {
        if (Draft?.Draft.SentAs is { } sent)
        {
            return AlreadySent(sent);
        }

        LoadPreview();
        return Preview is null
            ? throw TypedValues.Mistake("id", "belongs to a claim with these figures that is decided already")
            : Page();
    }

    [DoneBy(Who.Senders)]
    public IActionResult OnPostSave()
    {
        if (Draft?.Draft.SentAs is { } sent)
        {
            return AlreadySent(sent);
        }

        drafts.Save(Trust.Book, DraftId, Claim);
        return RedirectTo(Links.ToDraft(Trust.Book, DraftId), "The draft is saved. It is not sent to the ISO.");
    }

    [DoneBy(Who.Senders)]
    public IActionResult OnPostSend()
    {
        if (Draft?.Draft.SentAs is { } sent)
        {
            return AlreadySent(sent);
        }

        LoadPreview();
        if (Preview is not null && Request.Form["_seen"] != Fingerprint)
        {
            Notes.Add(
                "The outcome has changed since it was worked out, so it was not sent. Check it, and send it again."
            );
            return Page();
        }

        var id = drafts.Send(Trust.Book, DraftId, Claim);
        return RedirectTo(Links.To(new ClaimTopic(Trust.Book, id)), $"Claim {id} is sent.");
    }

    internal override void Load()
    {
        Texts["submitted"] = office.WorkingDay.Iso();
        var named = IsPosted ? Request.Form[DraftField].FirstOrDefault() : Request.Text("draft");
        DraftId = named ?? ClaimDraftService.NewId();
        Draft = named is null ? null : drafts.Find(Actor, Trust.Book, named);
    }

    private IActionResult AlreadySent(string claim) =>
        RedirectTo(
            Links.To(new ClaimTopic(Trust.Book, claim)),
            $"That draft was sent already, as claim {claim}. Nothing more was stored."
        );

    private IReadOnlyDictionary<string, string> TextsAskedFor()
    {
        if (Request.Text("draft") is not null)
        {
            return Draft?.Texts ?? throw new NotFoundException("There is no such draft. It may have been deleted.");
        }

        if (Request.Text("copy") is { } earlier)
        {
            return copies.Next(Actor, Trust.Book, earlier);
        }

        return Request.Text("again") is { } same
            ? copies.Again(Actor, Trust.Book, same)
            : new Dictionary<string, string>();
    }

    private List<InputFile> FilesIn(string field)
    {
        var chosen = Uploads.In(field);
        var ticked = Request.Form[SavedPrefix + field].OfType<string>().ToList();
        var saved = drafts.SavedFiles(Actor, Trust.Book, DraftId, field, ticked);
        return [.. saved.Where(file => !chosen.Any(other => other.Name == file.Name)), .. chosen];
    }

    private void QuestionCopy()
    {
        if (
            CopyOf is not null
            && Preview is { Book: Book.Emissions } claim
            && copies.OtherInMonth(Actor, claim) is { } other
        )
        {
            Notes.Add($"Claim {other} is already for this unit in {claim.CostMonth.InWords()}. Is the month right?");
        }

        unchanged = copies.Unchanged(Trust.Book, Claim);
        if (unchanged.Count > 0)
        {
            var fields = Sentence.List([.. unchanged.Select(name => Display.Label(name))]);
            Notes.Add($"{fields}: the same as in claim {CopyOf}, which you copied. Is that right for this one?");
        }
    }

    /// <summary>There is none if there is no open claim to show, as when the form was sent a moment ago.</summary>
    private void LoadPreview()
    {
        var outcome = forms.Enter(Table, Claim, isTrial: true).Outcome;
        Preview = outcome.Claims is [var claim] ? claim : null;
        QuestionCopy();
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
