using CostRecovery.App.Web;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Workflows.Searching;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Corrections;

[Allow(Roles.Clerk)]
internal sealed class NewPage(MendDesk corrections, SearchService search) : OfficePage
{
    public const string RecordField = "record";

    private const int MostOffered = 6;

    public MendTerms Terms => MendTerms.Of(Request.Value("kind", Values.Choice<MendKind>) ?? default);

    /// <summary>Null where the subject is no record, and has a plain field.</summary>
    public FoundRecords? Subjects { get; private set; }

    /// <summary>A record that is picked says its own book.</summary>
    public IEnumerable<FieldView> Fields =>
        Terms.Fields.Except(Subjects is null ? [] : [Terms.Subject, MendTerms.InBook]).Select(column => Field(column));

    public FindBox FindBox =>
        new($"Search the {SubjectsTitle}", "An SC, a number or an amount", Query, Redraws: "found found-count");

    public string SubjectCount =>
        Subjects!.Count switch
        {
            0 when Query.Length == 0 => $"There are no {SubjectsTitle} that this could correct.",
            0 => $"None of the {SubjectsTitle} that this could correct has all of those words.",
            > MostOffered and var count => $"These are the newest {MostOffered} of {count:N0}.",
            var count => $"Found {Sentence.Count(count, "record")}.",
        };

    public bool IsNamedButNotOffered => Subjects!.Count == 0 && Subject.Length > 0 && Query == Subject;

    private string SubjectsTitle => Subjects!.Title.ToLowerInvariant();

    private string Subject => Texts.GetValueOrDefault(Terms.Subject.Name, "");

    private string Query => FindBox.Posted(Request) ?? Subject;

    public bool IsChosen(FoundRecord record)
    {
        var book = Texts.GetValueOrDefault(MendTerms.InBook.Name, "");
        return record.Id.Equals(Subject, StringComparison.OrdinalIgnoreCase)
            && (book.Length == 0 || book == record.Book?.Code());
    }

    public void OnGet() => FillFromQuery(Terms.Fields.Select(column => column.Name));

    [DoneBy(Roles.Clerk)]
    public void OnPostFind() => ReadChosenRecord();

    [DoneBy(Roles.Clerk)]
    public IActionResult OnPost()
    {
        ReadChosenRecord();
        if (Subject.Length == 0 && SearchService.OffersSubjects(Terms.Kind))
        {
            throw TypedValues.Mistake(Terms.Subject.Name, "is not chosen. Pick one from the list");
        }

        var number = corrections.Propose(Terms.Kind, Submission);
        return RedirectTo(
            Links.To(new MendTopic(number)),
            $"{number} is proposed. Nothing is posted until Finance approves it."
        );
    }

    internal override void LoadView() => Subjects = search.SubjectsOf(Terms.Kind, Actor, Query, MostOffered);

    private void ReadChosenRecord()
    {
        if (Texts.Remove(RecordField, out var key) && Subject.Length == 0 && key.Split('/', 2) is [var book, var id])
        {
            Texts[MendTerms.InBook.Name] = book;
            Texts[Terms.Subject.Name] = id;
        }
    }
}
