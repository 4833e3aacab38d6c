namespace CostRecovery.BackOffice.Features.Bids;

internal static class MissingInput
{
    /// <summary>Runs a calculation, and turns an input that it lacks into a refusal.</summary>
    /// <param name="what">The subject of "… waits for".</param>
    public static T AsRefusal<T>(string what, Func<T> calculate)
    {
        try
        {
            return calculate();
        }
        catch (MissingInputException missing)
        {
            throw new RefusedException($"{what} waits for {missing.Message}.");
        }
    }
}
