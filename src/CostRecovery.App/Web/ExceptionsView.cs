using CostRecovery.BackOffice.Exceptions;

namespace CostRecovery.App.Web;

/// <summary>Steps with their exceptions: every held calendar step, and as many others as there is room for.</summary>
internal sealed record ExceptionsView(IReadOnlyList<QuestionedStep> Steps, int MostOthers = 5)
{
    public const Roles Releasers = Roles.Clerk | Roles.Finance;

    /// <summary>A preview's holds are not stored yet, and so cannot be released.</summary>
    public bool IsPreview { get; init; }

    public IEnumerable<QuestionedStep> Shown => Steps.Where(HoldsTheCalendar).Concat(Others.Take(MostOthers));

    public int NotShown => Math.Max(0, Others.Count() - MostOthers);

    private IEnumerable<QuestionedStep> Others => Steps.Where(step => !HoldsTheCalendar(step));

    /// <summary>For the page that follows a post.</summary>
    public static IEnumerable<string> Messages(IEnumerable<QuestionedStep> steps) =>
        steps.Select(step => $"{step.Status.Label()}: the {step.Caption}. {step.Findings[0].Detail} See Exceptions.");

    public static string StyleOf(QuestionedStep step) => step.IsHeld ? "bad" : "warn";

    public string HeadingOf(QuestionedStep step) =>
        $"{(step.IsHeld && IsPreview ? "Would be held" : step.Status.Label())}: the {step.Caption}";

    /// <summary>Where to look into it, and where to release it.</summary>
    public IEnumerable<Link> LinksOf(QuestionedStep step, Actor reader)
    {
        if (IsPreview)
        {
            yield break;
        }

        yield return Evidence(step);
        if (step.Step == ExceptionStep.Billing && reader.Is(Roles.Clerk))
        {
            yield return new Link("/upload", "Upload the right figures");
        }

        if (step.Release is { } number)
        {
            var text = step.IsHeld ? $"Its release, {number}, awaits approval" : $"Release {number}";
            yield return new Link(Links.To(new ProposalTopic(number)), text);
        }
        else if (step.IsHeld && reader.Is(Releasers))
        {
            var book = step.Books is [var only] ? only.Code() : null;
            var address = Links.Address(
                "/exceptions/release",
                ("step", step.Step.Code()),
                ("of", step.Subject),
                ("book", book)
            );
            yield return new Link(address, "It is right: release it");
        }
    }

    private static bool HoldsTheCalendar(QuestionedStep step) =>
        step is { IsHeld: true, Step: not ExceptionStep.Verification };

    private static Link Evidence(QuestionedStep step)
    {
        var book = step.Books[0];
        return step.Step switch
        {
            ExceptionStep.Billing => new(Links.Address("/tables/demand", ("month", step.Subject)), "See the demand"),
            ExceptionStep.RateNotice => new(Links.Address("/next", ("book", book.Code())), "See what moved it"),
            ExceptionStep.Verification => new(Links.To(new ClaimTopic(book, step.Subject)), "Open the claim"),
            _ => new(Links.To(new EntryTopic(book, new Source(SourceKind.Receipt, step.Subject))), "Open the receipt"),
        };
    }
}
