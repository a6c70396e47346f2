package input;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintTarget;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.constraintvalidation.SupportedValidationTarget;
import jakarta.validation.constraintvalidation.ValidationTarget;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A constraint on a whole class, or on a method's parameters together. */
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = {Ascending.OnSpan.class, Ascending.OnParameters.class})
@interface Ascending {
    String message() default "must not end before it starts";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    ConstraintTarget validationAppliesTo() default ConstraintTarget.IMPLICIT;

    class OnSpan implements ConstraintValidator<Ascending, Model.Span> {
        @Override
        public boolean isValid(Model.Span span, ConstraintValidatorContext context) {
            return span == null || span.fromDay() <= span.toDay();
        }
    }

    @SupportedValidationTarget(ValidationTarget.PARAMETERS)
    class OnParameters implements ConstraintValidator<Ascending, Object[]> {
        @Override
        public boolean isValid(Object[] days, ConstraintValidatorContext context) {
            return (int) days[0] <= (int) days[1];
        }
    }
}
