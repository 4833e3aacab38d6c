namespace CostRecovery.BackOffice.Importing;

/// <summary>Something wrong in an input. Rows are numbered as the file's lines are, from 1.</summary>
public sealed record Problem(string File, int? Row, string? Column, string Cause)
{
    /// <summary>Stands for the file's name where the values were typed.</summary>
    internal const string Form = "form";

    public string RowIsCalled { get; init; } = "row";

    public bool IsInForm => File == Form;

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
