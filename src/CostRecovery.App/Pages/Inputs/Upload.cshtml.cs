using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Workflows.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Inputs;

[Allow(Who.Writers)]
internal sealed class UploadPage(Office office, Importer importer, UploadReviewService reviews) : LayoutPage(office)
{
    public const int MaxClaimsShown = 200;

    private static readonly Column<bool> ImportAgain = Columns.Defaulted(
        AgainField,
        Values.Flag,
        blank: false,
        "Brings back the rows of a file that was imported before and since replaced"
    );

    public override string Address => "/upload";

    public ImportOutcome? Preview { get; private set; }

    /// <summary>What was previewed. If the files change after that, they are previewed again and not stored.</summary>
    public string Fingerprint
    {
        get
        {
            var reading = new Dictionary<string, string>
            {
                ["layout"] = Layout.ToString(),
                [AgainField] = Texts.GetValueOrDefault(AgainField, ""),
            };
            var form = new Submission(Actor, reading) { Attachments = [.. Files, .. Uploads.In("statements")] };
            return form.Fingerprint("upload");
        }
    }

    public IEnumerable<Table> WritableTables => Tables.All.Where(table => table.IsEnteredBy(Actor));

    public FileFieldView TablesField =>
        FileField("tables", "Tables", "CSV, TSV, xlsx or xls, or zips of them, in any layout.");

    public FileFieldView StatementsField =>
        FileField(
            "statements",
            "District statements",
            "Each is stored with the claims whose evidence column has its name."
        );

    public FieldView ReadAsField
    {
        get
        {
            var options = WritableTables.Select(table => (table.Name, Display.Label(table.Name)));
            return Field(Layout.Fields[0], "Read as", "Only where neither a file's name nor its header says") with
            {
                Options = [.. options],
            };
        }
    }

    /// <summary>Beside the lists, only a table of claims has any use for them.</summary>
    public bool TakesStatements =>
        (IsSender || Actor.IsSettingUp)
        && (Picks is not { Layout.As.ClaimsOf: null } || Uploads.In("statements").Count > 0);

    protected override IReadOnlyList<InputFile> Files => Uploads.In("tables");

    protected override IEnumerable<string> NotesOfPreview => Preview?.Notes ?? [];

    public static string CountsOf(FileOutcome file)
    {
        var waiting = file.Waiting > 0 ? $", {file.Waiting:N0} for a second person to approve" : "";
        return $"{file.Added:N0} new, {file.Changed:N0} changed, {file.Unchanged:N0} unchanged{waiting}.";
    }

    /// <summary>The notes on a single file need not each begin with its name.</summary>
    public static IEnumerable<string> NotesOf(ImportOutcome outcome)
    {
        string WithoutName(string note) =>
            outcome.Files is [var only] && note.StartsWith($"{only.File}: ", StringComparison.Ordinal)
                ? Sentence.Capitalize(note[(only.File.Length + 2)..])
                : note;

        return outcome.Notes.Select(WithoutName);
    }

    public static bool IsSampleCut(FileOutcome file) =>
        file.Sample is { } sample && sample.Rows.Count < file.Added + file.Changed;

    public static WorkingsLine LineOf(Judgement claim)
    {
        var title = claim.Why is null
            ? claim.Claim
            : $"{claim.Claim}: {claim.Status(Money.Zero).Code()}, since {claim.Why}";
        return new WorkingsLine(title, claim.Workings, claim.Payable.Dollars());
    }

    public static string ClaimCountOf(ImportOutcome preview)
    {
        var count = Sentence.Count(preview.Claims.Count, "claim");
        return preview.Claims.Count > MaxClaimsShown
            ? $"{count}, of which the first {MaxClaimsShown} are shown"
            : count;
    }

    [DoneBy(Who.Writers)]
    public void OnPost()
    {
        ReadLayout();
        if (!BasisChanged)
        {
            Preview = Import(isTrial: true);
        }
    }

    [DoneBy(Who.Writers)]
    public void OnPostChoose()
    {
        Uploads.RequiredIn("tables");
        ShowLists();
    }

    [DoneBy(Who.Writers)]
    public IActionResult OnPostStore()
    {
        ReadLayout();
        if (Request.Form["_seen"] != Fingerprint)
        {
            const string Changed =
                "The files changed since the preview, so nothing was stored. This is the new preview.";
            var preview = Import(isTrial: true);
            Preview = preview with { Notes = [Changed, .. preview.Notes] };
            return Page();
        }

        var outcome = Import(isTrial: false);
        var stored = outcome.Files.Select(file =>
            file.Waiting > 0
                ? $"{file.File} is stored, but for the rows that wait: {CountsOf(file)}"
                : $"{file.File} is stored: {CountsOf(file)}"
        );
        string[] saved = IsFilled(Profiles.SaveAs.Name) ? [$"The profile {Texts[Profiles.SaveAs.Name]} is saved."] : [];
        var usualNext = outcome.Claims.Count > 0 ? "/reports/claims" : "/upload";
        return RedirectTo(
            ReturnUrl ?? usualNext,
            [.. stored, .. saved, .. ExceptionsView.Messages(outcome.Exceptions), .. NotesOf(outcome)]
        );
    }

    protected override UploadReview? ReviewOf(UploadedFiles upload) => reviews.OfTables(upload);

    private ImportOutcome Import(bool isTrial)
    {
        var typed = new TypedValues(Texts);
        var again = typed.Get(ImportAgain);
        var saveAs = typed.Get(Profiles.SaveAs);
        typed.ThrowIfWrong();

        var options = new ImportOptions(isTrial, again)
        {
            Sender = Actor,
            SaveAs = saveAs,
            Layout = Layout,
        };
        return importer.Upload(Uploads.RequiredIn("tables"), Uploads.In("statements"), Actor.Name, options);
    }
}
