namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>Where a stored row came from.</summary>
internal static class Origins
{
    public static string Describe(string file, int row)
    {
        if (file == Problem.Form)
        {
            return "a form";
        }

        return row == 0 ? file : $"{file}, row {row}";
    }
}
