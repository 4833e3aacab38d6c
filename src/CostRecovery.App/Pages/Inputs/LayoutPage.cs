using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Workflows.Importing;

namespace CostRecovery.App.Pages.Inputs;

/// <summary>
/// A page that imports somebody else's files. It shows the layout either as lists to pick from, or, beside a preview,
/// as hidden fields, so that what is stored is what was previewed.
/// </summary>
internal abstract class LayoutPage(Office office) : OfficePage
{
    /// <summary>Posted with the lists: the table and sheet that they were made for.</summary>
    public const string BasisField = "_basis";
    public const string RemedyField = "_remedy";
    public const string SuggestedField = "_suggested";
    public const string LeaveOutField = "_leave_out";
    public const string AgainField = "take_again";

    private const int MostRepeats = 3;

    private IReadOnlyList<string> profiles = [];
    private bool asksForLists;

    /// <summary>Where its form posts.</summary>
    public abstract string Address { get; }

    public Layout Layout { get; private set; } = Layout.Plain;

    /// <summary>Null unless a file can be shown as rows and columns.</summary>
    public UploadReview? Review { get; private set; }

    /// <summary>Null unless the lists are open.</summary>
    public LayoutPicks? Picks { get; private set; }

    public bool HasGuesses { get; private set; }

    /// <summary>What the refusal or the notes offer, ready to take.</summary>
    public IReadOnlyList<Remedy> Remedies { get; private set; } = [];

    public IEnumerable<SuggestedProfile> Suggestions => Review is null || IsByProfile ? [] : Review.Profiles;

    /// <summary>Null until a profile is saved, and once choices are made.</summary>
    public FieldView? ProfileField =>
        profiles.Count > 0 && !HasChoices && Picks is null
            ? Field(Profiles.Use, help: "The saved choices for a file of another layout") with
            {
                Options = [.. profiles.Select(name => (name, name))],
            }
            : null;

    /// <summary>Null where there is nothing new to save.</summary>
    public FieldView? SaveAsField =>
        (HasChoices && !IsByProfile) || IsFilled(Profiles.SaveAs.Name)
            ? Field(
                Profiles.SaveAs,
                "Save these choices as a profile named",
                "It is suggested when a file with this header comes again"
            )
            : null;

    protected abstract IReadOnlyList<InputFile> Files { get; }

    protected abstract IEnumerable<string> NotesOfPreview { get; }

    /// <summary>The lists were made for another table or sheet, and so must be seen again before any preview.</summary>
    protected bool BasisChanged { get; private set; }

    private bool HasChoices => Layout.Texts.Keys.Any(option => option != "as");

    private bool IsByProfile => Review?.Profiles.Any(profile => $"{profile.Layout}" == $"{Layout}") == true;

    private bool CameFromLists => Request.Form.ContainsKey(BasisField) && Posted(SuggestedField) is null;

    internal override void LoadView()
    {
        profiles = Profiles.Names(office, Actor);
        if (Files.Count == 0)
        {
            return;
        }

        var faults = (Refusal as BadInputException)?.Problems.Where(problem => !problem.IsInForm).ToList() ?? [];
        var named = faults.Select(fault => fault.Cause).Concat(NotesOfPreview).SelectMany(Remedy.In).ToList();
        Remedies = [.. named.Where(remedy => remedy.IsComplete && !Layout.Has(remedy)).Distinct()];
        Review = ReviewOf(new UploadedFiles(Files, Layout, Actor, faults.FirstOrDefault()?.File));
        if (faults.Count > MostRepeats)
        {
            Refusal = new BadInputException(WithoutRepeats(faults), isCut: false);
        }

        if (Review is not null && NeedsLists(Review, faults, named))
        {
            OpenLists(Review, faults);
        }

        if (asksForLists && Picks is null)
        {
            Refusal ??= new RefusedException("No file can be shown as rows and columns. Preview says what was found.");
        }
    }

    protected abstract UploadReview? ReviewOf(UploadedFiles upload);

    /// <summary>The options as fields of their own names, laid over a profile.</summary>
    protected virtual Layout TypedLayout()
    {
        var profile = new TypedValues(Texts).Only(Profiles.Use);
        return new Layout(Texts).OverProfile(profile is null ? Layout.Plain : Profiles.Find(office, Actor, profile));
    }

    protected void ReadLayout()
    {
        Layout = CameFromLists ? PickedLayout() : ProfileOrTypedLayout();
        if (Posted(RemedyField) is { } remedy)
        {
            Take(LayoutEntries.FromPosted(remedy));
        }

        Texts["as"] = Layout.As?.Name ?? "";
        Layout.RequireDistinctSources();
    }

    protected void ShowLists()
    {
        asksForLists = true;
        ReadLayout();
    }

    /// <summary>One fault in a hundred rows would push the choice that settles it off the screen.</summary>
    private static List<Problem> WithoutRepeats(List<Problem> faults)
    {
        static IEnumerable<Problem> Shortened(List<Problem> same) =>
            same.Count > MostRepeats
                ? [same[0] with { Cause = $"{same[0].Cause}. Later rows have that fault too" }]
                : same;

        return [.. faults.GroupBy(fault => fault with { Row = null }).SelectMany(same => Shortened([.. same]))];
    }

    private string? Posted(string field) => Request.Form[field].FirstOrDefault();

    private Layout ProfileOrTypedLayout() =>
        Posted(SuggestedField) is { } name ? Profiles.Find(office, Actor, name) : TypedLayout();

    private Layout PickedLayout()
    {
        var picked = LayoutEntries.Picked(Texts);
        BasisChanged = $"{picked.Basis()}" != Posted(BasisField);
        if (BasisChanged)
        {
            return picked.Basis();
        }

        var columns = Request.Form[LeaveOutField].OfType<string>().ToList();
        var review = columns.Count == 0 ? null : ReviewOf(new UploadedFiles(Files, picked, Actor));
        return review?.WithoutUnknownCodes(columns) ?? picked;
    }

    private void Take(Remedy remedy)
    {
        if (remedy.Option == Remedy.Again)
        {
            Texts[AgainField] = "yes";
            return;
        }

        Layout = Layout.With(remedy);
    }

    private bool NeedsLists(UploadReview review, List<Problem> faults, List<Remedy> named)
    {
        if (asksForLists || (CameFromLists && (BasisChanged || Refusal is not null)))
        {
            return true;
        }

        return faults.Count > 0
            && (!review.HasKnownHeader || (review.Files == 1 && (named.Exists(IsOpen) || review.HasUnknownCodes)));
    }

    private static bool IsOpen(Remedy remedy) => !remedy.IsComplete;

    /// <summary>Guesses never replace what was picked, nor change a reading that already works.</summary>
    private void OpenLists(UploadReview review, List<Problem> faults)
    {
        HasGuesses = BasisChanged || (!CameFromLists && (faults.Count > 0 || !review.HasKnownHeader));
        Picks = HasGuesses ? review.GuessedLists() : review.Lists();
        if (Picks is not null && HasGuesses && !review.HasKnownHeader && faults is [{ Column: null }])
        {
            Refusal = new RefusedException(
                $"{review.File} has a layout of its own, so nothing is stored yet. Check below how to read it."
            );
        }
    }
}
