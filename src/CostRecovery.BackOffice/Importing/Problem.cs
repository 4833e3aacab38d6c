namespace CostRecovery.BackOffice.Importing;

/// <summary>Something wrong in an input. Rows are numbered as the file's lines are, from 1.</summary>
public sealed record Problem(string File, int? Row, string? Column, string Cause)
{
    public string RowIsCalled { get; init; } = "row";

    public bool IsInForm => File == Forms.TypedValues.Place;

    public override string ToString() =>
        IsInForm
            ? $"{Column}: {Cause}"
            : $"{File}{(Row is null ? "" : $", {RowIsCalled} {Row}")}{(Column is null ? "" : $", column {Column}")}: {Cause}";
}

public sealed class BadInputException(IReadOnlyList<Problem> problems, bool isCut)
    : RefusedException(
        string.Join(
            '\n',
            [
                .. problems.Select(problem => problem.ToString()),
                isCut
                    ? $"Only the first {problems.Count} problems are listed. Nothing was stored."
                    : $"{problems.Count} {(problems.Count == 1 ? "problem" : "problems")}. Nothing was stored.",
            ]
        )
    )
{
    public BadInputException(Problem problem)
        : this([problem], isCut: false) { }

    public IReadOnlyList<Problem> Problems => problems;
}

/// <summary>Gathers the problems of one call, so that they can all be mended in one go.</summary>
internal sealed class ProblemList
{
    public const int Cap = 100;

    private readonly List<Problem> problems = [];

    public int Count => problems.Count;

    public void Add(Problem problem)
    {
        if (problems.Count == Cap)
        {
            throw Refusal(isCut: true);
        }

        problems.Add(problem);
    }

    public void ThrowIfAny()
    {
        if (problems.Count > 0)
        {
            throw Refusal(isCut: false);
        }
    }

    private BadInputException Refusal(bool isCut) =>
        new(
            [
                .. problems
                    .GroupBy(problem => problem.File)
                    .SelectMany(file => file.OrderBy(problem => problem.Row ?? int.MaxValue)),
            ],
            isCut
        );
}
