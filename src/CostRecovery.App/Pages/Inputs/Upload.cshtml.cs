using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Inputs;

[Allow(Who.Writers)]
public sealed class UploadPage : OfficePage
{
    public static Column<bool> Again { get; } =
        Columns.Defaulted(
            "take_again",
            Values.Flag,
            false,
            "Brings back the rows of a file that was taken before and since replaced"
        );

    public ImportOutcome? Preview { get; private set; }

    /// <summary>What was previewed. If the files are changed after that, they are previewed again rather than stored.</summary>
    public string Seen =>
        (Submission with { Attachments = [.. Uploads.In("tables"), .. Uploads.In("statements")] }).Fingerprint(
            "upload"
        );

    [DoneBy(Who.Writers)]
    public void OnPost() => Preview = Import(isTrial: true);

    [DoneBy(Who.Writers)]
    public IActionResult OnPostStore()
    {
        if (Request.Form["_seen"] != Seen)
        {
            Preview = Import(isTrial: true);
            Preview = Preview with
            {
                Notes =
                [
                    "The files changed since the preview, so nothing was stored. This is the new preview.",
                    .. Preview.Notes,
                ],
            };
            return Page();
        }

        var outcome = Import(isTrial: false);
        return Done(
            outcome.Claims.Count > 0 ? "/reports/claims" : "/upload",
            outcome
                .Files.Select(file =>
                    $"{file.File} is stored: {file.Added:N0} new, {file.Changed:N0} changed, {file.Unchanged:N0} unchanged."
                )
                .Concat(outcome.Notes)
        );
    }

    private ImportOutcome Import(bool isTrial)
    {
        var typed = new TypedValues(Texts);
        var (again, profile, saveAs) = (typed.Get(Again), typed.Get(Profiles.Use), typed.Get(Profiles.SaveAs));
        typed.ThrowIfWrong();
        var options = new ImportOptions(isTrial, again)
        {
            Sender = Actor,
            SaveAs = saveAs,
            Layout = new Layout(Texts).Over(profile is null ? Layout.Plain : Profiles.Find(Office, Actor, profile)),
        };
        return Uploads.In("tables") is { Count: > 0 } tables
            ? new Importer(Office).Upload(tables, Uploads.In("statements"), Actor.Name, options)
            : throw TypedValues.Mistake("tables", "has no file chosen");
    }
}
