namespace Swarm.Sdk;

/// <summary>
/// A component that adapts to what became of the candidates that it helped to make. See <see cref="Batch.ReportTo"/>.
/// </summary>
public interface ILearner
{
    /// <summary>
    /// Called when the batch has been judged but not yet written back, so the incumbents can still be read.
    /// </summary>
    void Learn(Batch batch);
}
