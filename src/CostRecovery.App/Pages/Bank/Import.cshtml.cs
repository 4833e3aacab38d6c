using CostRecovery.App.Pages.Inputs;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Workflows.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Bank;

[Allow(Roles.Clerk)]
internal sealed class ImportPage(
    Office office,
    BankImport bankImport,
    MatchQueries matches,
    PaymentStages stages,
    UploadReviewService reviews,
    CarriedFiles carriedFiles
) : LayoutPage(office)
{
    private const string FilesName = "statements";

    private IReadOnlyList<InputFile> files = [];

    public override string Address => "/bank/import";

    public ImportPreviewView? Preview { get; private set; }

    public IReadOnlyList<(string Name, string Value)> Carried { get; private set; } = [];

    public bool MustChooseAgain => Carried.Count < files.Count;

    protected override IReadOnlyList<InputFile> Files => files;

    protected override IEnumerable<string> NotesOfPreview => Preview?.Outcome.Notes ?? [];

    public static FileFieldView FilesField(OfficePage page) =>
        page.FileField(
            FilesName,
            "Files",
            "BAI2 or camt.053 statements, CSV or xlsx downloads, NACHA returns, pain.002 reports, or zips of them. "
                + "One that was sent before adds nothing."
        );

    /// <summary>The bank's page shows the gaps and the alarms itself.</summary>
    public static IEnumerable<string> MessagesOf(BankImportOutcome outcome, PaymentStages stages) =>
        outcome
            .Lines.Select(ImportPreviewView.AsSentence)
            .Concat(outcome.Notes.Except(outcome.Gaps).Except(stages.Alarms()));

    [DoneBy(Roles.Clerk)]
    public void OnPost()
    {
        ReadFiles();
        ReadLayout();
        if (!BasisChanged)
        {
            Preview = new ImportPreviewView(Import(isTrial: true), matches.Work().Open);
        }
    }

    [DoneBy(Roles.Clerk)]
    public void OnPostChoose()
    {
        ReadFiles();
        ShowLists();
    }

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPostImport()
    {
        ReadFiles();
        ReadLayout();
        return RedirectTo("/bank", MessagesOf(Import(isTrial: false), stages));
    }

    internal override void LoadView()
    {
        base.LoadView();
        Carried = carriedFiles.Pack(Actor, files);
    }

    protected override UploadReview? ReviewOf(UploadedFiles upload) => reviews.OfBankDownload(upload);

    protected override Layout TypedLayout() =>
        BankLayout.For(new TypedValues(Texts).Only(BankLayout.ForBook), base.TypedLayout());

    /// <summary>Choosing a file again, once it is fixed, takes the place of the one carried.</summary>
    private void ReadFiles()
    {
        var chosen = Uploads.In(FilesName).Count > 0 ? Uploads.TakeConfidential(FilesName) : [];
        var carried = carriedFiles
            .Unpack(Actor, Request.Form)
            .ExceptBy(chosen.Select(file => file.Name), file => file.Name);
        files = [.. carried, .. chosen];
        if (files.Count == 0)
        {
            throw TypedValues.Mistake(FilesName, "has no file chosen");
        }
    }

    private BankImportOutcome Import(bool isTrial)
    {
        var saveAs = new TypedValues(Texts).Only(Profiles.SaveAs);
        return bankImport.ImportWith(
            files,
            Actor.Name,
            new ImportOptions(isTrial) { Layout = Layout, SaveAs = saveAs }
        );
    }
}
